/* What a tick works with. It is kept from one to the next only to save work and allocations. */
#pragma once

#include "engine3d/contact/pair.h"

/* Bodies that may meet or are linked, and so take the same substeps. Its members are runs of the
 * solver's lists. */
typedef struct sq3_island {
    sq_range bodies, pairs, ties;
    uint32_t particle_count;
    bool asleep;
    float substep; /* s */
} sq3_island;

typedef SQ_ARRAY(sq3_pair) sq3_pairs;

struct sq3_solver {
    const sq3_kernels *kernels;
    sq3_pairs pairs;        /* by name */
    SQ_ARRAY(sq3_tie) ties; /* one for each link */
    SQ_ARRAY(sq3_island) islands;
    sq_indices island_of; /* each body */

    /* Indices, by island. Pairs with walls come last in each. */
    sq_sorter island_bodies, island_pairs, island_ties;

    /* Spare. */
    sq3_pairs spare_pairs, ended_pairs;
    sq3_bvh tree;
    SQ_ARRAY(sq3_box) boxes;
    sq_sorter pair_order, tie_order;
    sq_indices parents, jobs;
    SQ_ARRAY(sq3_pair_memory) next_memories;
    SQ_ARRAY(sq3_cached_contact) next_contacts;
    sq3_scratch scratch[SQ_MAX_WORKERS];
};

/* Gives the world one if it has none. */
void sq3_require_solver(sq3_world *world);

static inline sq3_body *sq3_island_body(const sq3_world *world, const sq3_island *island,
                                        uint32_t i) {
    return &world->bodies
                .items[world->solver->island_bodies.list.items[island->bodies.first + i].value];
}

static inline sq3_pair *sq3_island_pair(const sq3_world *world, const sq3_island *island,
                                        uint32_t i) {
    return &world->solver->pairs
                .items[world->solver->island_pairs.list.items[island->pairs.first + i].value];
}

static inline sq3_tie *sq3_island_tie(const sq3_world *world, const sq3_island *island,
                                      uint32_t i) {
    return &world->solver->ties
                .items[world->solver->island_ties.list.items[island->ties.first + i].value];
}
