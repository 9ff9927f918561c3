#pragma once

#include "engine/state/world.h"

/* After a tick's motion: replaces the world's sensor events. `spare` is working memory. */
void sq_update_sensors(sq_world *world, sq_sensor_events *spare);
