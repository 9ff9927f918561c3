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
