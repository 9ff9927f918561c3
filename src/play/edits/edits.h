/* The verbs that bring new things into the world. Each returns false if the world refused. */
#pragma once

#include "play/command.h"

bool sq_spawn(sq_world *world, const sq_command *command);
bool sq_make_wall(sq_world *world, const sq_command *command);
bool sq_erase_wall(sq_world *world, const sq_command *command);
bool sq_make_water(sq_world *world, const sq_command *command);
bool sq_make_sensor(sq_world *world, const sq_command *command);
bool sq_make_attractor(sq_world *world, const sq_command *command);
bool sq_make_outline(sq_world *world, const sq_command *command);
bool sq_make_particle(sq_world *world, const sq_command *command);
bool sq_tie_rope(sq_world *world, const sq_command *command);

bool sq_make_plank(sq_world *world, const sq_command *command);
bool sq_make_wheel(sq_world *world, const sq_command *command);
bool sq_make_polygon(sq_world *world, const sq_command *command);
bool sq_join(sq_world *world, const sq_command *command);
bool sq_set_walls_moving(sq_world *world, const sq_command *command);

bool sq_pour_first_disc(sq_world *world, const sq_command *command);
bool sq_fill_with_liquid(sq_world *world, const sq_command *command);
bool sq_make_tap(sq_world *world, const sq_command *command);
bool sq_make_drain(sq_world *world, const sq_command *command);
bool sq_turn_tap(sq_world *world, const sq_command *command);
bool sq_refill(sq_world *world, const sq_command *command);
bool sq_mop_up(sq_world *world, const sq_command *command);
bool sq_make_water_balloon(sq_world *world, const sq_command *command);

/* Copies all the bodies and walls of `source` into the world, moved by `shift`. */
bool sq_merge_world(sq_world *world, const sq_world *source, sq_vec2 shift);
