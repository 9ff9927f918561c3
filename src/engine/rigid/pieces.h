#pragma once

#include "engine/state/world.h"

/* Splits each rigid body into convex pieces. A disc has none. */
void sq_find_pieces(sq_world *world);
