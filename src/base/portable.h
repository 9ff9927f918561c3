/* Stand-ins for libm's sin, cos, exp, log and rand, whose last bits differ between systems. */
#pragma once

#include <squidge/base.h>

#define SQ_FULL_TURN 6.283185307179586 /* rad */

/* (cos, sin) of an angle given in whole turns. */
sq_vec2 sq_direction(float turns);

/* e^-x, for x >= 0. */
double sq_decay(double x);

/* The natural one, for x > 0. */
double sq_logarithm(double x);

typedef struct sq_random {
    uint64_t state; /* the seed, to begin with */
} sq_random;

uint64_t sq_random_next(sq_random *random);
float sq_random_between(sq_random *random, float low, float high);

/* The same for an angle in radians, quickly if it is small. */
static inline sq_vec2 sq_small_turn(float radians) {
    const float square = radians * radians;
    if (square > 0.01f) {
        return sq_direction(radians * 0.15915494f);
    }
    return (sq_vec2){1.0f - square * (0.5f - square * (1.0f / 24.0f)),
                     radians * (1.0f - square * (1.0f / 6.0f - square * (1.0f / 120.0f)))};
}

/* The angle in radians of a (cos, sin), with as many whole turns as bring it nearest to `near`. */
float sq_unwound(sq_vec2 direction, float near);
