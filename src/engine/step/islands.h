/* Sorts the world's bodies into islands at the start of a tick. */
#pragma once

#include "engine/state/island.h"

typedef struct sq_body_pair {
    uint32_t a, b; /* candidates, a < b */
} sq_body_pair;

/* What is known of each awake body before it has a place in an island. */
typedef struct sq_candidate {
    sq_body_sim sim;
    float margin; /* m that it may move in this tick, with its skin */
    float raised; /* the same, if a neighbour hits it */
    uint32_t oldest_linked;
    uint32_t parent;      /* union-find */
    uint32_t island;      /* for a root */
    uint32_t place;       /* among the sims */
    uint32_t first_link;  /* to any later body, or to itself */
    uint32_t first_joint; /* likewise */
} sq_candidate;

/* A joint of awake bodies. For one to the world, both are the same. */
typedef struct sq_awake_joint {
    sq_joint *joint;
    uint32_t candidates[2];
    uint32_t later; /* the next of the same older body */
} sq_awake_joint;

typedef struct sq_islands {
    const sq_allocator *heap;

    SQ_ARRAY(sq_island) islands;
    SQ_ARRAY(sq_body_sim) sims;
    SQ_ARRAY(sq_pair) pairs;
    SQ_ARRAY(sq_island_link) links;
    sq_indices island_links;
    SQ_ARRAY(sq_island_joint) joints;

    SQ_ARRAY(sq_candidate) candidates;
    SQ_ARRAY(sq_body_pair) candidate_pairs;
    SQ_ARRAY(sq_body_pair) linked_pairs; /* the bodies of each link */
    sq_indices later_link;               /* the next link of the same first body */
    SQ_ARRAY(sq_awake_joint) awake_joints;
    sq_box_tree tree;
    sq_indices candidate_of; /* for each body; SQ_NONE if it is asleep */
    sq_indices found;
    SQ_ARRAY(sq_overlap) unsorted;
    sq_sorter sorter;
} sq_islands;

static inline sq_box sq_swept_box(const sq_candidate *candidate) {
    return sq_box_grow(candidate->sim.bounds, candidate->margin);
}

/* Lists the candidates, and the pairs of them that could meet in this tick. `fresh` has an entry
 * for each body: nonzero if it has just been placed. */
void sq_run_broad_phase(const sq_world *world, const sq_indices *fresh, sq_islands *all);

/* From the neighbours, the links, the joints and the liquid. */
void sq_build_islands(const sq_world *world, sq_islands *all);

/* Replaces the world's overlaps with the pairs that are still entangled. */
void sq_store_overlaps(sq_world *world, sq_islands *all);

void sq_free_islands(sq_islands *all);
