/* Matrices of three by three, and rotations. */
#pragma once

#include "base/vec3.h"

/* Where it takes each axis. */
typedef struct sq3_matrix {
    sq_vec3 x, y, z;
} sq3_matrix;

static inline sq_vec3 sq3_apply(const sq3_matrix *matrix, sq_vec3 v) {
    return sq3_add_scaled(sq3_add_scaled(sq3_scale(matrix->x, v.x), matrix->y, v.y), matrix->z,
                          v.z);
}

/* Adds a b^T. */
static inline void sq3_add_outer_product(sq3_matrix *sum, sq_vec3 a, sq_vec3 b) {
    *sum = (sq3_matrix){sq3_add_scaled(sum->x, a, b.x), sq3_add_scaled(sum->y, a, b.y),
                        sq3_add_scaled(sum->z, a, b.z)};
}

/* `turn` is an axis as long as the angle in radians. No turn gives the identity exactly. */
sq3_matrix sq3_rotation(sq_vec3 turn);

/* The one turn, of half a circle at most, that does what these do one after the other. */
sq_vec3 sq3_compose_turns(sq_vec3 first, sq_vec3 second);

/* Six times the signed volume of a tetrahedron. Swapping b and c negates it exactly. */
double sq3_orientation(sq_vec3 a, sq_vec3 b, sq_vec3 c, sq_vec3 d);
