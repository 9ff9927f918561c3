/* Bodies that the player steers, by keys or a gamepad. */
#pragma once

#include "scene/contents.h"

/* Once a tick, before the world's. */
void sq_steer(sq_world *world, sq_player *player);
