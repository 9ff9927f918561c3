/* One tick of the liquid. The bodies that it touches take their own substeps between each
 * acceleration and the move that follows it. */
#pragma once

#include "engine/liquid/flow.h"

/* The island is that of the wet bodies, or NULL. Sets the flow's law, and so its substeps. */
void sq_start_flow(sq_flow *flow, sq_world *world, const sq_island *island);

/* Finds the new velocities, and the loads on the bodies. */
void sq_accelerate_flow(sq_flow *flow);

/* To the end of that substep, where the bodies must already be. */
void sq_move_flow(sq_flow *flow, uint32_t substep);

/* Removes what was crushed, and counts how long it has been still. */
void sq_finish_flow(sq_flow *flow);

void sq_free_flow(const sq_allocator *heap, sq_flow *flow);
