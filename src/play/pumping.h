/* What a stroke of the pump does, in either dimension. */
#pragma once

#include "base/vec2.h"

#include <squidge/limits.h>

/* In its own sizes. A trace of gas stays, so that pumping has something to multiply. */
#define SQ_EMPTIEST_SWELL 1.0002f
#define SQ_FULLEST_SWELL 2.2f

/* Each is in J: what it holds, and what it would at those swells. */
typedef struct sq_fill {
    float gas, emptiest, fullest;
} sq_fill;

static inline bool sq_is_stroke_too_many(sq_fill fill, float factor) {
    return factor > 1.0f && fill.gas >= fill.fullest;
}

static inline float sq_gas_after_stroke(sq_fill fill, float factor) {
    const float lowest = factor > 1.0f ? fill.emptiest : sq_min(fill.emptiest, fill.gas);
    return sq_min(sq_clamp(fill.gas * factor, lowest, sq_max(fill.fullest, fill.gas)),
                  SQ_MAX_STRENGTH);
}
