/* Checks of input against <squidge/limits.h>. Each check returns false after saying why. */
#pragma once

#include "engine/state/world.h"

bool sq_refuse(const sq_world *world, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

bool sq_check_number(const sq_world *world, const char *field, float value, float low, float high);
bool sq_check_count(const sq_world *world, const char *field, uint32_t value, uint32_t low,
                    uint32_t high);
bool sq_check_vector(const sq_world *world, const char *field, sq_vec2 value, float largest);

/* Accepts SQ_AUTO, or zero up to `high`. */
bool sq_check_optional(const sq_world *world, const char *field, float value, float high);

/* Whether this many more fit under the limits. `field` is the setting to blame. */
bool sq_check_room(const sq_world *world, const char *field, uint64_t particles, uint64_t springs);

bool sq_check_spring_values(const sq_world *world, const sq_spring_def *def);
/* The part of the next that is about neither mass nor particles. */
bool sq_check_material(const sq_world *world, const sq_body_def *def);
bool sq_check_body(const sq_world *world, const sq_body_def *def, uint32_t particle_count);
bool sq_check_mesh(const sq_world *world, const sq_mesh_def *def);

/* Puts "field[index]" before the reason that a check has just given. Returns false. */
bool sq_blame_item(const sq_world *world, const char *field, uint32_t index);

/* `values` may be NULL. */
bool sq_check_vectors(const sq_world *world, const char *field, const sq_vec2 *values,
                      uint32_t count, float largest);
bool sq_check_index(const sq_world *world, const char *what, uint32_t index, uint32_t count);

/* Whether neither the world nor the argument is NULL. */
static inline bool sq_check_given(const sq_world *world, const char *field, const void *argument) {
    if (!argument) {
        (void)sq_refuse(world, "%s: must not be NULL", field);
    }
    return world && argument;
}

static inline bool sq_check_array(const sq_world *world, const char *field, const void *items,
                                  size_t count) {
    return count > 0 ? sq_check_given(world, field, items) : world != NULL;
}

/* The body, or NULL if it or the world is missing. */
sq_body *sq_require_body(const sq_world *world, sq_body_id id);
/* The same for calls that only read. A refused sq_add_ call gives the id 0, so that id leaves its
 * reason standing. */
const sq_body *sq_inspect_body(const sq_world *world, sq_body_id id);

/* For a place that is only looked at, and so may be anywhere. */
static inline bool sq_check_point(const sq_world *world, const char *field, sq_vec2 point) {
    return world && sq_check_vector(world, field, point, SQ_MAX_SIGHT);
}

/* INFINITY asks for the nearest thing at any distance. */
static inline bool sq_check_reach(const sq_world *world, float reach) {
    return !isnan(reach) || sq_refuse(world, "reach: must be a number");
}

/* The body, if it has that particle. */
sq_body *sq_require_particle(const sq_world *world, sq_body_id id, uint32_t particle);

/* One that has only been rounded past the limit stays, so that a saved run goes on bit for bit. */
static inline sq_vec2 sq_admit_velocity(sq_vec2 velocity) {
    return sq_length(velocity) > SQ_ROUNDED_MAX_SPEED ? sq_shorten(velocity, SQ_MAX_SPEED)
                                                      : velocity;
}

/* It may have no width or height. */
bool sq_check_box(const sq_world *world, const char *field, sq_box box, float largest);
