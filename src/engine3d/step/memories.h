/* What pairs carry from one tick to the next. */
#pragma once

#include "engine3d/step/solver.h"

/* Points each of the solver's pairs at the world's memory of it. */
void sq3_recall_pairs(const sq3_world *world);

/* Replaces the world's memories, and its list of contacts. */
void sq3_remember_pairs(sq3_world *world);
