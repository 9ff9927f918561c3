/* What each verb does. Each returns false if the world refused. Their items are known to exist. */
#pragma once

#include "play/command.h"

/* making.c */
bool sq_spawn(sq_world *world, const sq_command *command);
bool sq_make_wall(sq_world *world, const sq_command *command);
bool sq_erase_wall(sq_world *world, const sq_command *command);
bool sq_make_water(sq_world *world, const sq_command *command);
bool sq_make_outline(sq_world *world, const sq_command *command);
bool sq_tie_rope(sq_world *world, const sq_command *command);

/* wiring.c */
bool sq_make_particle(sq_world *world, const sq_command *command);
bool sq_make_spring(sq_world *world, const sq_command *command);
bool sq_toggle_pins(sq_world *world, const sq_command *command);
bool sq_remove_items(sq_world *world, const sq_command *command);

/* arranging.c */
bool sq_transform_items(sq_world *world, const sq_command *command);
bool sq_duplicate_items(sq_world *world, const sq_command *command);

/* Copies all of `source` into the world, moved by `shift`. If it is refused, a part may be in. */
bool sq_merge_world(sq_world *world, const sq_world *source, sq_vec2 shift);
