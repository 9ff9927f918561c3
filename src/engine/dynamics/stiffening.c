#include "engine/dynamics/stiffening.h"

float sq_stiffened_rate(const sq_world *world, const sq_spring_block *blocks, uint32_t count,
                        const sq_vec2 *position, float rate) {
    const float expected =
        SQ_STIFFENING_HEADROOM * world->kernels->peak_stiffening(blocks, count, position) +
        SQ_SPARE_STIFFENING;
    return rate * (1.0f + 3.0f * sq_min(expected * expected, SQ_MAX_STIFFENED));
}

float sq_most_stiffening(float rate, float substep) {
    const float bearable = SQ_STIFFNESS_BUDGET / (rate * substep * substep);
    return sqrtf(sq_clamp((bearable - 1.0f) / 3.0f, 0.0f, SQ_MAX_STIFFENED));
}
