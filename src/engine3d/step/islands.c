#include "engine3d/step/islands.h"

#include "base/union_find.h"
#include "engine3d/dynamics/wind.h"

static void join_linked(const sq3_world *world, uint32_t *parents) {
    sq3_body *bodies = world->bodies.items;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        parents[i] = i;
        bodies[i].sim->linked_mass = 0.0f;
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        const sq3_tie *tie = &world->solver->ties.items[i];
        sq_unite(parents, sq3_index_of(world, tie->bodies[0]), sq3_index_of(world, tie->bodies[1]));
    }
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        bodies[sq_find_root(parents, i)].sim->linked_mass += bodies[i].mass;
    }
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        bodies[i].sim->linked_mass = bodies[sq_find_root(parents, i)].sim->linked_mass;
    }
}

static sq3_island *enrol(const sq3_world *world, sq_sorter *members, const sq3_body *body,
                         uint32_t member, bool late) {
    const uint32_t island = world->solver->island_of.items[sq3_index_of(world, body)];
    SQ_PUSH_IN(sq3_heap(world), members->list, (sq_keyed){2 * island + late, member});
    return &world->solver->islands.items[island];
}

static bool may_sleep(const sq3_world *world, const sq3_body *body) {
    return world->settings.sleep && !sq3_is_windy(world) && world->hand.body.serial != body->serial;
}

static void enrol_bodies(const sq3_world *world, uint32_t *parents) {
    sq3_solver *solver = world->solver;
    uint32_t *island_of = SQ_RESERVE_IN(sq3_heap(world), solver->island_of, world->bodies.count);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const uint32_t root = sq_find_root(parents, i);
        island_of[i] = root == i ? solver->islands.count : island_of[root];
        if (root == i) {
            SQ_PUSH_IN(sq3_heap(world), solver->islands, (sq3_island){.asleep = true});
        }
        const sq3_body *body = &world->bodies.items[i];
        sq3_island *island = enrol(world, &solver->island_bodies, body, i, false);
        island->bodies.count++;
        island->particle_count += body->particle_count;
        island->asleep &= body->progress.still_ticks >= SQ3_ASLEEP && may_sleep(world, body);
    }
}

void sq3_find_islands(const sq3_world *world) {
    sq3_solver *solver = world->solver;
    uint32_t *parents = SQ_RESERVE_IN(sq3_heap(world), solver->parents, world->bodies.count);
    join_linked(world, parents);
    for (uint32_t i = 0; i < solver->pairs.count; i++) {
        const sq3_pair *pair = &solver->pairs.items[i];
        if (pair->b) {
            sq_unite(parents, sq3_index_of(world, pair->a), sq3_index_of(world, pair->b));
        }
    }
    solver->islands.count = solver->island_bodies.list.count = 0;
    solver->island_pairs.list.count = solver->island_ties.list.count = 0;
    enrol_bodies(world, parents);
    for (uint32_t i = 0; i < solver->pairs.count; i++) {
        const sq3_pair *pair = &solver->pairs.items[i];
        enrol(world, &solver->island_pairs, pair->a, i, pair->wall != NULL)->pairs.count++;
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        enrol(world, &solver->island_ties, solver->ties.items[i].bodies[0], i, false)->ties.count++;
    }
    sq_sort(sq3_heap(world), &solver->island_bodies);
    sq_sort(sq3_heap(world), &solver->island_pairs);
    sq_sort(sq3_heap(world), &solver->island_ties);
    for (sq3_island *it = solver->islands.items + 1;
         it < solver->islands.items + solver->islands.count; it++) {
        it->bodies.first = sq_end(it[-1].bodies);
        it->pairs.first = sq_end(it[-1].pairs);
        it->ties.first = sq_end(it[-1].ties);
    }
}

static bool is_still(const sq3_body *body) {
    sq_vec3 momentum = {0};
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const sq_vec3 velocity = body->velocities[i];
        if (sq3_dot(velocity, velocity) > SQ_SLEEP_SPEED * SQ_SLEEP_SPEED) {
            return false;
        }
        momentum = sq3_add_scaled(momentum, sq3_sub(body->positions[i], body->last_positions[i]),
                                  body->masses[i]);
    }
    return sq3_length(momentum) <= SQ_SLEEP_DRIFT * SQ_TICK_SECONDS * body->mass &&
           (body->inflate == 0.0f || body->progress.filled >= 1.0f);
}

/* The next try at undoing a tangle or an overlap may be further off than sleep is. */
static bool awaits_recovery(const sq3_world *world, const sq3_island *island) {
    bool waiting = false;
    for (uint32_t i = 0; i < island->bodies.count; i++) {
        const uint32_t ticks = sq3_island_body(world, island, i)->progress.tangled_ticks;
        waiting |= ticks > 0 && ticks < SQ3_MAX_TANGLED_TICKS;
    }
    for (uint32_t i = 0; i < island->pairs.count; i++) {
        const sq3_pair *pair = sq3_island_pair(world, island, i);
        waiting |= pair->handles[0].count + pair->handles[1].count > 0;
    }
    return waiting;
}

void sq3_update_sleep(const sq3_world *world, const sq3_island *island) {
    bool drowsy = !awaits_recovery(world, island);
    for (uint32_t i = 0; i < island->bodies.count; i++) {
        sq3_body *body = sq3_island_body(world, island, i);
        const uint32_t ticks = body->progress.still_ticks + 1;
        body->progress.still_ticks = 0;
        if (may_sleep(world, body) && is_still(body)) {
            body->progress.still_ticks = ticks < SQ3_ASLEEP ? ticks : SQ3_ASLEEP - 1;
        }
        drowsy &= body->progress.still_ticks == SQ3_ASLEEP - 1;
    }
    for (uint32_t i = 0; drowsy && i < island->bodies.count; i++) {
        sq3_body *body = sq3_island_body(world, island, i);
        body->progress.still_ticks = SQ3_ASLEEP;
        memset(body->velocities, 0, body->particle_count * sizeof *body->velocities);
        sq_copy_run(body->last_positions, body->positions, body->particle_count, sizeof(sq_vec3));
    }
}
