#pragma once

#include "engine3d/state/world.h"

/* After a tick: lets springs yield, and tears those that are overstretched. It may add bodies. */
void sq3_wear(sq3_world *world);
