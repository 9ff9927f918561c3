/* The liquid's particles as the view reads them. */
#pragma once

#include "base/vec2.h"

#include <squidge.h>

/* Between two ticks. They keep no last position, so it steps back along the velocity. */
static inline sq_vec2 sq_shown_position(sq_liquid_motion motion, float blend) {
    return sq_add_scaled(motion.position, motion.velocity, (blend - 1.0f) / SQ_TICKS_PER_SECOND);
}

/* A number from 0 to 1 that stays with a particle. Fibonacci hashing spreads those of a row evenly.
 */
static inline float sq_lot_of(uint32_t serial) {
    return (float)(serial * 2654435769u >> 8u) / 16777216.0f;
}
