/* A wall's "motion" and "belt". */
#pragma once

#include "io/json.h"

#include <squidge.h>

void sq_read_wall_motion(sq_object *wall, sq_world *world, sq_wall_id id);

/* Whether there is anything to write. */
bool sq_has_wall_motion(const sq_wall_motion *motion);
void sq_put_wall_motion(sq_text *text, const sq_wall_motion *motion);
