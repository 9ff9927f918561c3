/* The checks of common/checks.h that need a 3D world. Each returns false after saying why. */
#pragma once

#include "engine3d/state/world.h"

/* Whether neither the world nor the argument is NULL. */
static inline bool sq3_check_given(const sq3_world *world, const char *field,
                                   const void *argument) {
    if (world && !argument) {
        (void)sq_decline(world->error, "%s: must not be NULL", field);
    }
    return world && argument;
}

static inline bool sq3_check_array(const sq3_world *world, const char *field, const void *items,
                                   size_t count) {
    return count > 0 ? sq3_check_given(world, field, items) : world != NULL;
}

bool sq3_check_vector(const sq3_world *world, const char *field, sq_vec3 value, float largest);

/* The arrays may be NULL. */
bool sq3_check_vectors(const sq3_world *world, const char *field, const sq_vec3 *values,
                       uint32_t count, float largest);
bool sq3_check_uvs(const sq3_world *world, const sq_vec2 *uvs, uint32_t count);

/* It must have some room inside. */
bool sq3_check_box(const sq3_world *world, const char *field, sq3_box box, float largest);

/* Whether each corner is one of `point_count` points. */
bool sq3_check_triangles(const sq3_world *world, const char *field, const sq_triangle *triangles,
                         uint32_t count, uint32_t point_count);

/* Whether this many more fit under the limits. `field` is the setting to blame. */
bool sq3_check_room(const sq3_world *world, const char *field, uint32_t bodies, uint64_t particles,
                    uint64_t springs);

/* Whether there is an id for one more wall or link. */
bool sq3_check_handle_left(const sq3_world *world, const char *field);

/* The body, or NULL if it, the world or the particle is missing. */
sq3_body *sq3_require_body(const sq3_world *world, sq_body_id id);
sq3_body *sq3_require_particle(const sq3_world *world, sq_body_id id, uint32_t particle);

/* The same for calls that only read. A refused sq3_add_ call gives the id 0, so that id leaves its
 * reason standing. */
const sq3_body *sq3_inspect_body(const sq3_world *world, sq_body_id id);
