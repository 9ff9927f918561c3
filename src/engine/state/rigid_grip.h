#pragma once

#include "engine/state/world.h"

/* Fills the hand's patch with weights on the corners that average to the point, or to the nearest
 * one that the body has. A pin is never the first, as that would mean that the pin is held. */
void sq_grip_rigid(sq_world *world, const sq_body *body, sq_vec2 point);
