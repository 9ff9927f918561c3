#include "play/quaternion.h"

enum {
    SQUARINGS = 16
};

sq_vec3 sq3_turned(sq_quaternion turn, sq_vec3 vector) {
    const sq_vec3 twice = sq3_scale(sq3_cross(turn.v, vector), 2.0f);
    return sq3_add(sq3_add_scaled(vector, twice, turn.w), sq3_cross(turn.v, twice));
}

static sq_quaternion unit(float w, sq_vec3 v) {
    const float length = sqrtf(w * w + sq3_dot(v, v));
    return (sq_quaternion){w / length, sq3_scale(v, 1.0f / length)};
}

sq_quaternion sq3_share_of_turn(sq_quaternion turn, float share) {
    const float weight = turn.w < 0.0f ? -share : share;
    return unit(1.0f - share + weight * turn.w, sq3_scale(turn.v, weight));
}

sq_vec3 sq3_mean(const sq_vec3 *points, uint32_t count) {
    sq_vec3 sum = {0};
    for (uint32_t i = 0; i < count; i++) {
        sum = sq3_add(sum, sq3_sub(points[i], points[0]));
    }
    return sq3_add_scaled(points[0], sum, 1.0f / (float)count);
}

typedef struct matrix4 {
    double at[4][4];
} matrix4;

/* Scaled to a trace of 1. */
static matrix4 squared(const matrix4 *m) {
    matrix4 square = {0};
    for (uint32_t i = 0; i < 64; i++) {
        square.at[i / 16][i / 4 % 4] += m->at[i / 16][i % 4] * m->at[i % 4][i / 4 % 4];
    }
    const double trace = square.at[0][0] + square.at[1][1] + square.at[2][2] + square.at[3][3];
    for (uint32_t i = 0; i < 16; i++) {
        square.at[i / 4][i % 4] /= trace;
    }
    return square;
}

/* Horn's: it is the leading eigenvector of this matrix, on which the matrix's powers close in. The
 * shift makes every eigenvalue positive. */
sq_quaternion sq3_fit_turn(const sq_vec3 *from, const sq_vec3 *to, uint32_t count) {
    const sq_vec3 from_center = sq3_mean(from, count);
    const sq_vec3 to_center = sq3_mean(to, count);
    sq_vec3 x = {0};
    sq_vec3 y = {0};
    sq_vec3 z = {0};
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec3 a = sq3_sub(from[i], from_center);
        const sq_vec3 b = sq3_sub(to[i], to_center);
        x = sq3_add_scaled(x, b, a.x);
        y = sq3_add_scaled(y, b, a.y);
        z = sq3_add_scaled(z, b, a.z);
    }
    const double shift = (double)sq3_length(x) + sq3_length(y) + sq3_length(z) + 1e-20;
    matrix4 m = {{{shift + x.x + y.y + z.z, y.z - z.y, z.x - x.z, x.y - y.x},
                  {y.z - z.y, shift + x.x - y.y - z.z, x.y + y.x, z.x + x.z},
                  {z.x - x.z, x.y + y.x, shift - x.x + y.y - z.z, y.z + z.y},
                  {x.y - y.x, z.x + x.z, y.z + z.y, shift - x.x - y.y + z.z}}};
    for (uint32_t i = 0; i < SQUARINGS; i++) {
        m = squared(&m);
    }
    uint32_t largest = 0;
    for (uint32_t i = 1; i < 4; i++) {
        largest = m.at[i][i] > m.at[largest][largest] ? i : largest;
    }
    const double *row = m.at[largest];
    return unit((float)row[0], sq3_v((float)row[1], (float)row[2], (float)row[3]));
}
