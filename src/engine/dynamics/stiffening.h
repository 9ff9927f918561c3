/* A fibre's tension is k x (1 + (x / stiffening)^2), so its stiffness grows with its load, and so
 * must the substeps. Beyond what those of a tick can bear, the curve goes on as a straight line. */
#pragma once

#include "engine/state/island.h"

/* The angular frequency squared that springs with this rate at rest may reach in this tick. */
float sq_stiffened_rate(const sq_world *world, const sq_spring_block *blocks, uint32_t count,
                        const sq_vec2 *position, float rate);

/* See sq_spring_law. */
float sq_most_stiffening(float rate, float substep);
