/* Rotations in three dimensions, to be fitted and shared out. */
#pragma once

#include "base/vec3.h"

typedef struct sq_quaternion {
    float w;
    sq_vec3 v;
} sq_quaternion;

sq_vec3 sq3_turned(sq_quaternion turn, sq_vec3 vector);

static inline sq_quaternion sq3_opposite_turn(sq_quaternion turn) {
    return (sq_quaternion){turn.w, sq3_scale(turn.v, -1.0f)};
}

/* The short way round, at a nearly even pace. */
sq_quaternion sq3_share_of_turn(sq_quaternion turn, float share);

sq_vec3 sq3_mean(const sq_vec3 *points, uint32_t count);

/* The least-squares rotation of one set of points on to the other, about their means. */
sq_quaternion sq3_fit_turn(const sq_vec3 *from, const sq_vec3 *to, uint32_t count);
