/* How a point stands to a wall. */
#pragma once

#include "engine3d/state/collider.h"

typedef struct sq3_standoff {
    sq_vec3 normal; /* away from the wall */
    float distance; /* negative within a plane or a sphere */
} sq3_standoff;

static inline sq3_standoff sq3_smooth_standoff(const sq3_wall_def *wall, sq_vec3 point) {
    const sq_vec3 offset = sq3_sub(point, wall->point);
    if (wall->kind == SQ3_PLANE) {
        const sq_vec3 normal = sq3_unit(wall->normal);
        return (sq3_standoff){normal, sq3_dot(offset, normal)};
    }
    return (sq3_standoff){sq3_unit(offset), sq3_length(offset) - wall->radius};
}

/* `reach` if it is further. */
float sq3_distance_to_wall(const sq3_wall *wall, sq_vec3 point, float reach);

bool sq3_wall_meets_box(const sq3_wall *wall, sq3_box box);

/* For a plane, a sphere or a box. */
bool sq3_wall_contains(const sq3_wall *wall, sq_vec3 point);

/* From the face in that slot. */
sq3_standoff sq3_face_standoff(const sq3_collider *wall, uint32_t slot, sq_vec3 point);
bool sq3_crosses_face(const sq3_collider *collider, uint32_t slot, sq_vec3 from, sq_vec3 to);
