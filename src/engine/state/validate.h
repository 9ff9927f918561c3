/* Checks of input against <squidge/limits.h>. Each check returns false after saying why. */
#pragma once

#include "engine/state/world.h"

bool sq_refuse(sq_world *world, const char *format, ...) __attribute__((format(printf, 2, 3)));

bool sq_check_number(sq_world *world, const char *field, float value, float low, float high);
bool sq_check_count(sq_world *world, const char *field, uint32_t value, uint32_t low,
                    uint32_t high);
bool sq_check_vector(sq_world *world, const char *field, sq_vec2 value, float largest);

/* Accepts SQ_AUTO, or zero up to `high`. */
bool sq_check_optional(sq_world *world, const char *field, float value, float high);

/* Whether this many more fit under the limits. `field` is the setting to blame. */
bool sq_check_room(sq_world *world, const char *field, uint64_t particles, uint64_t springs);

bool sq_check_spring_values(sq_world *world, const sq_spring_def *def);
bool sq_check_body(sq_world *world, const sq_body_def *def, uint32_t particle_count);
bool sq_check_mesh(sq_world *world, const sq_mesh_def *def);

/* Puts "field[index]" before the reason that a check has just given. Returns false. */
bool sq_blame_item(sq_world *world, const char *field, uint32_t index);
