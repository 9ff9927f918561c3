#pragma once

#include "engine3d/step/solver.h"

/* Takes an island through a tick. It shares its work out among `workers`, or, if there are none,
 * does it all with the scratch of worker number `worker`. The result is the same. */
void sq3_step_island(const sq3_world *world, sq3_island *island, const sq_workers *workers,
                     uint32_t worker);
