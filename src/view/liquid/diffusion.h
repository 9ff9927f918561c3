/* A blur that stops at barriers, and costs the same however wide it is. */
#pragma once

#include "view/liquid/grid.h"

/* `plane` has a value for each node, and `deviation` is in cells. */
void sq_diffuse(sq_liquid_grid *grid, sq_four *plane, float deviation);

/* What is left, at the middle, of a unit that was all in one place. */
static inline float sq_diffused_peak(float deviation) {
    return 0.25f / (deviation * deviation);
}
