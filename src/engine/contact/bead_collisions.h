/* Beads that strike each other, as smooth discs. Only velocities change, so beads that start out
 * overlapping stay so until they move apart. */
#pragma once

#include "base/box_tree.h"
#include "engine/state/island.h"

typedef struct sq_bead_sim {
    uint32_t particle;
    const sq_body *body;
    sq_vec2 pending; /* m/s: the half of this substep's gain that comes after the collisions */
} sq_bead_sim;

/* Working memory for one island at a time. */
typedef struct sq_bead_solver {
    SQ_ARRAY(sq_bead_sim) beads;
    sq_box_tree tree;
    sq_keyed_list pairs; /* of places in `beads` */
} sq_bead_solver;

/* Once a tick. */
void sq_list_beads(const sq_world *world, const sq_island *island, sq_bead_solver *solver);

/* The first goes before a substep's forces, and the second after them. */
void sq_note_bead_velocities(const sq_world *world, const sq_bead_solver *solver);
void sq_collide_beads(sq_world *world, sq_bead_solver *solver);

void sq_free_bead_solver(const sq_allocator *heap, sq_bead_solver *solver);
