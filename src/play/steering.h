/* Bodies and motors that the player steers, by keys or a gamepad. */
#pragma once

#include "scene/contents.h"

/* Whether the steering keys do anything: there is a player, or a joint that follows them. */
bool sq_can_steer(const sq_scene *scene);

/* Once a tick, before the world's. */
void sq_steer(sq_world *world, sq_player *player);
