/* Springs are as content in a mirror image, and contacts hold a fold as firmly as anything. So a
 * body that stays inside out is led back to its own shape, keeping its momentum. */
#pragma once

#include "engine3d/state/sim.h"

/* After a tick. */
void sq3_recover_shape(const sq3_world *world, sq3_body *body);
