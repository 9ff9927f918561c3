#pragma once

#include "engine/state/world.h"

/* Nothing stops a pin once it moves, so as a tick begins each is slowed to end it short of any
 * wall. */
void sq_stop_pins_at_walls(sq_world *world, const sq_body *body);
