/* Takes one island through one tick. */
#pragma once

#include "engine/contact/bead_collisions.h"
#include "engine/step/machines.h"

/* Working memory for one island at a time. */
typedef struct sq_solver {
    sq_tiling tiling;
    sq_spring_blocks links;
    sq_bead_solver beads;
    sq_machine machine;
    sq_contact_cache contact_cache; /* of all the islands that it has stepped in this tick */
    sq_contact_samples samples;     /* likewise */
} sq_solver;

/* A large island uses the world's workers, so it must not be stepped from one. */
void sq_solve_island(sq_world *world, sq_island *island, const sq_shared_scratch *shared,
                     sq_solver *solver);
void sq_free_solver(const sq_allocator *heap, sq_solver *solver);
