/* The sizes of what commands make, in either dimension. */
#pragma once

#include "base/vec2.h"

#include <squidge/limits.h>

#define SQ_SPAWNED_ROPE_LENGTH 3.0f /* m */
#define SQ_ROPE_SPACING 0.16f       /* m */
#define SQ_ROPE_DENSITY 0.15f       /* kg/m, for a load as heavy as a default ball */
#define SQ_TIE_CLEARANCE 0.06f      /* m between a rope's end and what it is tied to */
#define SQ_PARTICLE_MASS 0.1f       /* kg */

static inline uint32_t sq_tied_rope_points(float length) {
    return (uint32_t)sq_clamp(length / SQ_ROPE_SPACING + 1.5f, 3.0f, 200.0f);
}

/* A rope weighs in step with the lightest thing on it, so that a balloon can lift its string. With
 * nothing on it, that `load` is infinite. */
static inline float sq_tied_rope_mass(float length, float load) {
    return load < INFINITY ? sq_max(load * sq_min(SQ_ROPE_DENSITY * length, 0.5f), SQ_MIN_MASS)
                           : 2.0f * SQ_ROPE_DENSITY * length;
}
