/* The part of an island's tick that is about rigid bodies and joints. No tile may be running. */
#pragma once

#include "engine/rigid/machine.h"
#include "engine/step/stages.h"

static inline bool sq_has_machine(const sq_island *island) {
    return island->rigid_count + island->joint_count > 0;
}

/* Returns the substeps that it needs. */
float sq_start_machine(sq_machine *machine, const sq_step *step);

/* In each substep: before the particles' contacts are solved, and after. */
void sq_solve_machine_first(sq_machine *machine, const sq_step *step, const sq_tiling *tiling,
                            uint32_t substep);
void sq_solve_machine_last(sq_machine *machine, const sq_tiling *tiling,
                           sq_contact_samples *samples);

void sq_finish_machine(const sq_machine *machine, sq_contact_cache *cache);
void sq_free_machine(const sq_allocator *heap, const sq_machine *machine);
