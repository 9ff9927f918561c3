#include "base/matrix3.h"

#include "base/portable.h"

#define FULL_TURN 6.2831853f /* rad */

/* Rodrigues's formula. `angle` holds the cosine and the sine. */
static sq_vec3 rotate(sq_vec3 v, sq_vec3 axis, sq_vec2 angle) {
    const sq_vec3 swept = sq3_add_scaled(sq3_scale(v, angle.x), sq3_cross(axis, v), angle.y);
    return sq3_add_scaled(swept, axis, sq3_dot(axis, v) * (1.0f - angle.x));
}

sq3_matrix sq3_rotation(sq_vec3 turn) {
    const sq_vec3 axis = sq3_unit(turn);
    const sq_vec2 angle = sq_direction(sq3_length(turn) / FULL_TURN);
    return (sq3_matrix){rotate(sq3_v(1.0f, 0.0f, 0.0f), axis, angle),
                        rotate(sq3_v(0.0f, 1.0f, 0.0f), axis, angle),
                        rotate(sq3_v(0.0f, 0.0f, 1.0f), axis, angle)};
}

/* In turns, for a unit vector in the first quadrant. Each step cubes the error. */
static float angle_of(sq_vec2 direction) {
    float turns = 0.125f;
    for (uint32_t step = 0; step < 3; step++) {
        turns += sq_cross(sq_direction(turns), direction) / FULL_TURN;
    }
    return turns;
}

/* By the product of their quaternions. */
sq_vec3 sq3_compose_turns(sq_vec3 first, sq_vec3 second) {
    const sq_vec2 a = sq_direction(0.5f * sq3_length(first) / FULL_TURN);
    const sq_vec2 b = sq_direction(0.5f * sq3_length(second) / FULL_TURN);
    const sq_vec3 u = sq3_scale(sq3_unit(first), a.y);
    const sq_vec3 v = sq3_scale(sq3_unit(second), b.y);
    const float real = a.x * b.x - sq3_dot(u, v);
    const sq_vec3 axis = sq3_add_scaled(sq3_add_scaled(sq3_cross(v, u), u, b.x), v, a.x);
    const float angle = 2.0f * FULL_TURN * angle_of(sq_v(fabsf(real), sq3_length(axis)));
    return sq3_scale(sq3_unit(axis), real < 0.0f ? -angle : angle);
}

double sq3_orientation(sq_vec3 a, sq_vec3 b, sq_vec3 c, sq_vec3 d) {
    const double u[3] = {(double)b.x - a.x, (double)b.y - a.y, (double)b.z - a.z};
    const double v[3] = {(double)c.x - a.x, (double)c.y - a.y, (double)c.z - a.z};
    return (u[1] * v[2] - u[2] * v[1]) * ((double)d.x - a.x) +
           (u[2] * v[0] - u[0] * v[2]) * ((double)d.y - a.y) +
           (u[0] * v[1] - u[1] * v[0]) * ((double)d.z - a.z);
}
