/* Every few substeps the particles are sorted by the cells of a grid, and each lists its
 * neighbours. Both go by where they will be halfway to the next time. */
#pragma once

#include "engine/liquid/flow.h"

/* Reorders the world's liquid, and sets up the flow's grid, slices and arrays. */
void sq_sort_liquid(sq_flow *flow);

void sq_list_neighbours(const sq_flow *flow, sq_slice *slice);

/* Drops the pairs that one of the slices' contacts has a wall or a closed body between. Pressure
 * passes through a rope or a cloth, whose loose ends would make pairs flicker. For one thread only.
 */
void sq_hide_neighbours(const sq_flow *flow);
