/* One item of a scene's "attractors". */
#pragma once

#include "io/json.h"

void sq_read_attractor(sq_node node, sq_world *world);
void sq_put_attractor(sq_text *text, const sq_world *world, sq_attractor_id id);
