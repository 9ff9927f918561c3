/* Far from the origin a slow particle moves by less than half the spacing of floats in a substep,
 * and rounding to the nearest would leave it where it is. So each move is dithered by a share of
 * that spacing, from -1/2 to 1/2, which runs through an even sequence: the roundings then cancel.
 */
#pragma once

#include "base/vec2.h"
#include "engine/tolerances.h"

#include <string.h>

#define SQ_EXPONENT_BITS 0x7f800000
/* Of a phase that wraps at 2^32: no step spreads more evenly. */
#define SQ_GOLDEN_STEP 0x9e3779b9u
#define SQ_SILVER_STEP 0x6a09e667u /* the next best, for a second axis */

typedef struct sq_move {
    float seconds;
    float dither; /* times the power of two below a coordinate */
} sq_move;

static inline sq_move sq_plan_move(float seconds, uint32_t tick, uint32_t substep) {
    const uint32_t phase = tick * SQ_SILVER_STEP + substep * SQ_GOLDEN_STEP;
    return (sq_move){seconds, ((float)(phase >> 16u) * 0x1p-16f - 0.5f) * 0x1p-23f};
}

/* The same bits as the kernel's. */
static inline float sq_moved_coordinate(float place, float rate, sq_move move) {
    uint32_t bits = 0;
    float power = 0.0f;
    memcpy(&bits, &place, sizeof bits);
    bits &= SQ_EXPONENT_BITS;
    memcpy(&power, &bits, sizeof power);
    return place + (rate * move.seconds +
                    (rate != 0.0f && power >= SQ_DITHER_FROM ? power * move.dither : 0.0f));
}

static inline sq_vec2 sq_moved(sq_vec2 position, sq_vec2 velocity, sq_move move) {
    return sq_v(sq_moved_coordinate(position.x, velocity.x, move),
                sq_moved_coordinate(position.y, velocity.y, move));
}
