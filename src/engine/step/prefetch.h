/* A large world does not fit the cache, and its data lies in runs too short for the processor to
 * see coming. These ask for what a later body of the tile will need. They change no result. */
#pragma once

#include "engine/step/stages.h"

void sq_prefetch_for_start(const sq_world *world, const sq_tile *tile, uint32_t index);
void sq_prefetch_for_detection(const sq_world *world, const sq_tile *tile, uint32_t index,
                               const sq_warm_start_table *known);
void sq_prefetch_for_forces(const sq_step *step, const sq_tile *tile, uint32_t index);

/* For all its bodies at once, as the solver takes them in no order. */
void sq_prefetch_for_solving(const sq_world *world, const sq_tile *tile);
