/* An acceleration of strength / distance^falloff, outside a core that keeps it finite. It works in
 * logarithms, as the parts may be far out of range while the whole is not. */
#pragma once

#include "base/portable.h"
#include "engine/tolerances.h"

#include <math.h>

typedef struct sq_power_law {
    double sign, log_strength, falloff;
    double core; /* m */
} sq_power_law;

static inline double sq_exponential(double x) {
    return x > 0.0 ? 1.0 / sq_decay(x) : sq_decay(-x);
}

/* Of its steepest slope, at the edge of a core of 1 m: falloff outside, and 2 at most within. */
static inline double sq_log_steepness(const sq_power_law *law) {
    return law->log_strength + sq_logarithm(law->falloff > 2.0 ? law->falloff : 2.0);
}

/* The strength must not be zero. Widening the core, unlike capping the force, keeps a potential. */
static inline sq_power_law sq_make_power_law(float strength, float falloff, float core) {
    sq_power_law law = {strength < 0.0f ? -1.0 : 1.0, sq_logarithm(fabs((double)strength)), falloff,
                        SQ_MIN_SIZE};
    const double bearable = sq_exponential(
        (sq_log_steepness(&law) - 2.0 * sq_logarithm(SQ_MAX_FIELD_FREQUENCY)) / (falloff + 1.0));
    law.core = fmax(law.core, fmax(core, bearable));
    return law;
}

/* The acceleration, times the distance to a power. */
static inline double sq_power_law_at(const sq_power_law *law, double log_distance, double power) {
    return law->sign * sq_exponential(law->log_strength + (power - law->falloff) * log_distance);
}

/* The integral of the acceleration over the distance, up to a constant. */
static inline double sq_power_law_integral(const sq_power_law *law, double log_distance) {
    return sq_power_law_at(law, log_distance, 1.0) *
           (law->falloff == 1.0 ? log_distance : 1.0 / (1.0 - law->falloff));
}

/* A bound on the angular frequency squared of what moves in it, with a core of this size. */
static inline double sq_power_law_rate(const sq_power_law *law, double core) {
    return sq_exponential(sq_log_steepness(law) - (law->falloff + 1.0) * sq_logarithm(core));
}
