/* Every few substeps the particles are sorted by the cells of a grid, and each lists its
 * neighbours. Both go by where they will be halfway to the next time. */
#pragma once

#include "engine/liquid/flow.h"

/* Reorders the world's liquid, and sets up the flow's grid, slices and arrays. */
void sq_sort_liquid(sq_flow *flow);

/* Those across a thin wall count too. To drop them would make pairs flicker round its end, which
 * stirs the liquid for ever; as it is, they only stand a little further off. */
void sq_list_neighbours(const sq_flow *flow, sq_slice *slice);
