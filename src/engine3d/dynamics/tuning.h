/* How quick a body's quickest motion is, and so how finely a tick must be split to follow it. */
#pragma once

#include "engine3d/state/sim.h"

/* Lays its springs out for the kernels, and softens any that the finest steps could not bear. */
void sq3_tune(const sq_allocator *heap, const sq3_body *body);

/* The share of such rates on one particle that is stable at the most substeps. */
sq3_rates sq3_bearable_share(sq3_rates rates);

/* Once a tick. */
uint32_t sq3_choose_substeps(const sq3_world *world, sq3_body *body);

/* omega^2 of its springs now, in 1/s^2. */
float sq3_top_rate(const sq3_body *body);

/* What substeps of this length leave room for: N/m that a spring may gain by stiffening, and the
 * least volume that its gas may be taken to have. */
float sq3_hardest(const sq3_body *body, float seconds);
float sq3_least_gas_volume(const sq3_body *body, float gradient, float seconds);

/* J that push on its faces. */
static inline float sq3_working_gas(const sq3_body *body) {
    return sq_min(sq3_gas_held(body), body->sim->tuning.gas_limit);
}
