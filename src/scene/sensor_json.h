/* One item of a scene's "sensors". */
#pragma once

#include "io/json.h"

void sq_read_sensor(sq_node node, sq_world *world);
void sq_put_sensor(sq_text *text, const sq_world *world, sq_sensor_id id);
