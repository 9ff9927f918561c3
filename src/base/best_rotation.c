/* Horn's method: its quaternion is the top eigenvector of a symmetric matrix of four rows. */
#include "base/best_rotation.h"

#define SQUARINGS 24u

typedef struct matrix4 {
    double at[4][4];
} matrix4;

/* Scaled to a trace of 1. */
static matrix4 squared(const matrix4 *it) {
    matrix4 square = {0};
    double trace = 0.0;
    for (uint32_t i = 0; i < 16; i++) {
        for (uint32_t k = 0; k < 4; k++) {
            square.at[i / 4][i % 4] += it->at[i / 4][k] * it->at[k][i % 4];
        }
        trace += i / 4 == i % 4 ? square.at[i / 4][i % 4] : 0.0;
    }
    for (uint32_t i = 0; i < 16; i++) {
        square.at[i / 4][i % 4] /= trace;
    }
    return square;
}

static sq_vec3 turned(float real, sq_vec3 imaginary, sq_vec3 v) {
    const sq_vec3 twice = sq3_scale(sq3_cross(imaginary, v), 2.0f);
    return sq3_add(sq3_add_scaled(v, twice, real), sq3_cross(imaginary, twice));
}

sq3_matrix sq3_best_rotation(const sq3_matrix *correlation) {
    const sq_vec3 x = correlation->x;
    const sq_vec3 y = correlation->y;
    const sq_vec3 z = correlation->z;
    /* It makes every eigenvalue positive, so that the highest is also the largest. */
    const double shift = 2.0 * (sq3_length(x) + sq3_length(y) + sq3_length(z)) + 1e-20;
    matrix4 power = {{{shift + x.x + y.y + z.z, y.z - z.y, z.x - x.z, x.y - y.x},
                      {y.z - z.y, shift + x.x - y.y - z.z, x.y + y.x, x.z + z.x},
                      {z.x - x.z, x.y + y.x, shift - x.x + y.y - z.z, y.z + z.y},
                      {x.y - y.x, x.z + z.x, y.z + z.y, shift - x.x - y.y + z.z}}};
    for (uint32_t i = 0; i < SQUARINGS; i++) {
        power = squared(&power);
    }
    uint32_t best = 0;
    for (uint32_t i = 1; i < 4; i++) {
        best = power.at[i][i] > power.at[best][best] ? i : best;
    }
    const double *q = power.at[best];
    const double size = sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
    const float real = (float)(q[0] / size);
    const sq_vec3 imaginary = {(float)(q[1] / size), (float)(q[2] / size), (float)(q[3] / size)};
    return (sq3_matrix){turned(real, imaginary, sq3_v(1.0f, 0.0f, 0.0f)),
                        turned(real, imaginary, sq3_v(0.0f, 1.0f, 0.0f)),
                        turned(real, imaginary, sq3_v(0.0f, 0.0f, 1.0f))};
}
