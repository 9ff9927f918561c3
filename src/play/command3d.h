/* Carrying out commands in a 3D world. */
#pragma once

#include "play/item.h"

#include <squidge3d.h>

/* Rounds a point to the millimetre, which is what keeps recorded lines short. */
sq_vec3 sq3_round_point(sq_vec3 point);

/* Returns NULL, or else why it was refused. A command that merely points at nothing is not. */
const char *sq3_apply_command(sq3_world *world, const sq_command *command);

bool sq3_can_pump(const sq3_world *world, sq_body_id id);

/* Copies all the bodies and walls of `source` into the world, moved by `shift`. */
bool sq3_merge_world(sq3_world *world, const sq3_world *source, sq_vec3 shift);
