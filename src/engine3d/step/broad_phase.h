#pragma once

#include "engine3d/step/solver.h"

/* Lists the solver's pairs: whatever may meet in this tick. */
void sq3_find_pairs(const sq3_world *world);
