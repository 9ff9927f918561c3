#include "engine3d/state/sim.h"

static sq_four *new_vectors(const sq_allocator *heap, const sq3_body *body) {
    return sq_allocate_in(heap, body->particle_count, sizeof(sq_four));
}

sq3_sim *sq3_new_sim(const sq_allocator *heap, const sq3_body *body) {
    sq3_sim *sim = sq_allocate_in(heap, 1, sizeof *sim);
    sq3_build_body_collider(heap, &sim->collider, body);
    sim->shape =
        sq_duplicate_in(heap, sim->collider.position, body->particle_count, sizeof(sq_four));
    sim->free_balls = new_vectors(heap, body);
    sim->forecast.position = new_vectors(heap, body);
    sim->forecast.velocity = new_vectors(heap, body);
    return sim;
}

void sq3_free_sim(const sq_allocator *heap, sq3_sim *sim) {
    sq3_free_collider(heap, &sim->collider);
    const void *const blocks[] = {sim->tuning.springs,
                                  sim->tuning.cells,
                                  sim->shape,
                                  sim->free_balls,
                                  sim->forecast.position,
                                  sim->air.items,
                                  sim->predicted.items,
                                  sim->lag.items,
                                  sim->forecast.velocity,
                                  sim->link_loads.items,
                                  sim};
    sq_free_each(heap, blocks, SQ_COUNT_OF(blocks));
}

void sq3_forget_free_balls(const sq3_world *world) {
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq3_body *body = &world->bodies.items[i];
        if (body->sim) {
            memset(body->sim->free_balls, 0, body->particle_count * sizeof(sq_four));
        }
    }
}
