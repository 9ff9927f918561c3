#include "engine/contact/bead_collisions.h"

void sq_list_beads(const sq_world *world, const sq_island *island, sq_bead_solver *solver) {
    solver->beads.count = 0;
    for (uint32_t i = 0; i < island->body_count; i++) {
        const sq_body *body = island->sims[i].body;
        for (uint32_t k = body->particles.first;
             body->material.beads_collide && k < sq_end(body->particles); k++) {
            if (world->particles.bead[k].radius > 0.0f) {
                SQ_PUSH_IN(world->heap, solver->beads, (sq_bead_sim){.particle = k, .body = body});
            }
        }
    }
}

void sq_note_bead_velocities(const sq_world *world, const sq_bead_solver *solver) {
    for (uint32_t i = 0; i < solver->beads.count; i++) {
        solver->beads.items[i].pending = world->particles.velocity[solver->beads.items[i].particle];
    }
}

static bool can_strike(const sq_world *world, const sq_bead_sim *a, const sq_bead_sim *b) {
    const sq_particles *all = &world->particles;
    const float reach = all->bead[a->particle].radius + all->bead[b->particle].radius;
    return sq_length_squared(sq_sub(all->position[a->particle], all->position[b->particle])) <
               reach * reach &&
           all->inverse_mass[a->particle] + all->inverse_mass[b->particle] > 0.0f &&
           (a->body == b->body || sq_filters_collide(a->body->filter, b->body->filter));
}

static void find_pairs(const sq_world *world, sq_bead_solver *solver) {
    const sq_bead_sim *beads = solver->beads.items;
    sq_box_tree_clear(&solver->tree);
    for (uint32_t i = 0; i < solver->beads.count; i++) {
        sq_box_tree_add(world->heap, &solver->tree,
                        sq_box_around(world->particles.position[beads[i].particle],
                                      world->particles.bead[beads[i].particle].radius),
                        i);
    }
    sq_box_tree_build(world->heap, &solver->tree);
    (void)sq_box_tree_pairs(world->heap, &solver->tree, SQ_MAX_BEAD_PAIRS * solver->beads.count,
                            &solver->pairs);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < solver->pairs.count; i++) {
        const sq_keyed pair = solver->pairs.items[i];
        solver->pairs.items[kept] = pair;
        kept += can_strike(world, &beads[pair.key], &beads[pair.value]);
    }
    solver->pairs.count = kept;
}

/* Euler's velocity is half a substep ahead of its position. A rebound that reversed it would give
 * back that half of the forces' work twice, so it reverses the velocity of the moment itself. */
static void strike(const sq_particles *all, const sq_bead_sim *a, const sq_bead_sim *b,
                   bool rebound) {
    sq_vec2 *first = &all->velocity[a->particle];
    sq_vec2 *second = &all->velocity[b->particle];
    const sq_vec2 normal = sq_unit_or(
        sq_sub(all->position[b->particle], all->position[a->particle]), sq_v(0.0f, 0.0f));
    const float closing = sq_dot(sq_sub(*first, *second), normal) -
                          (rebound ? sq_dot(sq_sub(a->pending, b->pending), normal) : 0.0f);
    if (closing > 0.0f) {
        const float bounce =
            rebound ? 0.5f * (all->bead[a->particle].bounce + all->bead[b->particle].bounce) : 0.0f;
        const float share = all->inverse_mass[a->particle] /
                            (all->inverse_mass[a->particle] + all->inverse_mass[b->particle]);
        *first = sq_add_scaled(*first, normal, -(1.0f + bounce) * closing * share);
        *second = sq_add_scaled(*second, normal, (1.0f + bounce) * closing * (1.0f - share));
    }
}

/* A blow runs along a row of beads, one pass at a time. The last pass has no rebound, and holds up
 * those that only lean on each other. */
void sq_collide_beads(sq_world *world, sq_bead_solver *solver) {
    sq_bead_sim *beads = solver->beads.items;
    find_pairs(world, solver);
    for (uint32_t i = 0; i < solver->beads.count; i++) {
        beads[i].pending =
            sq_scale(sq_sub(world->particles.velocity[beads[i].particle], beads[i].pending), 0.5f);
    }
    for (uint32_t pass = 1; pass <= SQ_BEAD_PASSES; pass++) {
        for (uint32_t i = 0; i < solver->pairs.count; i++) {
            const sq_keyed pair = solver->pairs.items[i];
            strike(&world->particles, &beads[pair.key], &beads[pair.value], pass < SQ_BEAD_PASSES);
        }
    }
}

void sq_free_bead_solver(const sq_allocator *heap, sq_bead_solver *solver) {
    sq_free_in(heap, solver->beads.items);
    sq_box_tree_free(heap, &solver->tree);
    sq_free_in(heap, solver->pairs.items);
}
