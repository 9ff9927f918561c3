#include "engine3d/state/derived.h"

#include "engine3d/state/sim.h"

void sq3_drop_sim(const sq3_world *world, sq3_body *body) {
    if (body->sim) {
        sq3_free_sim(sq3_heap(world), body->sim);
    }
    body->sim = NULL;
}

void sq3_drop_collider(const sq3_world *world, sq3_wall *wall) {
    if (wall->collider) {
        sq3_free_collider(sq3_heap(world), wall->collider);
    }
    sq_free_in(sq3_heap(world), wall->collider);
    wall->collider = NULL;
}

void sq3_drop_solver(sq3_world *world) {
    if (world->solver) {
        world->free_solver(world);
    }
    world->solver = NULL;
}
