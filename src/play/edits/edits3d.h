/* The verbs that bring new things into a 3D world or move them, and how they find what they point
 * at. Each verb returns false if the world refused. */
#pragma once

#include "scene/command.h"

#include <squidge3d.h>

bool sq3_spawn(sq3_world *world, const sq_command *command);
bool sq3_make_wall(sq3_world *world, const sq_command *command);
bool sq3_make_particle(sq3_world *world, const sq_command *command);
bool sq3_tie_rope(sq3_world *world, const sq_command *command);
bool sq3_transform(sq3_world *world, const sq_command *command);

/* The body that is named if one is, or else the nearest within `reach`. Serial 0 for none. */
sq_body_id sq3_body_meant(const sq3_world *world, sq_body_id named, sq_vec3 point, float reach);

uint32_t sq3_closest_particle(const sq3_body_view *body, sq_vec3 point);

/* Moves the point to `clearance` off a wall that is within `reach`. False if none is. */
bool sq3_stand_off_wall(const sq3_world *world, sq_vec3 *point, float reach, float clearance);
