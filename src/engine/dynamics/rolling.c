#include "engine/dynamics/rolling.h"

#include "engine/state/material.h"

static float inverse_inertia(const sq_body_sim *sim) {
    return sim->body->pin_count == 0 && sim->inertia > SQ_MIN_TORQUE_INERTIA * sim->body->mass
               ? 1.0f / sim->inertia
               : 0.0f;
}

static float spin_of(const sq_body_sim *sim) {
    return sim->motion.spin + sim->spin_change;
}

/* A body that sways on a wide base has a spin too, but as much wobble as that. `arm` is the mean
 * distance of the load from its middle. */
static float rolling_share(const sq_body_sim *sim, float spin, float arm) {
    const float turning = fabsf(spin) * sim->inertia / sim->body->mass;
    const float sway = SQ_SWAY_WOBBLE * sim->motion.wobble * arm;
    return turning > sway ? 1.0f - sway / turning : 0.0f;
}

/* Like friction, it can stop a spin and no more. `moment` is that of one substep. */
static float resisting_impulse(float spin, float inverse, float moment, float substep) {
    const float most = SQ_ROLLING_LOSS * moment * SQ_TICK_SECONDS / substep;
    return inverse > 0.0f ? sq_clamp(-spin / inverse, -most, most) : 0.0f;
}

void sq_resist_rolling_on_walls(sq_body_sim *sim, float substep) {
    if (sim->body->closed && sim->support.wall_moment > 0.0f) {
        const float inverse = inverse_inertia(sim);
        sim->spin_change +=
            inverse *
            resisting_impulse(spin_of(sim), inverse,
                              sq_relaxation(sim->body) *
                                  rolling_share(sim, spin_of(sim),
                                                sim->support.wall_moment / sim->support.wall_load) *
                                  sim->support.wall_moment,
                              substep);
    }
}

/* The one that rolls is the one whose middle is nearer the line of the load. */
void sq_resist_rolling_together(const sq_pair *pair, float substep) {
    sq_body_sim *a = pair->sims[0];
    sq_body_sim *b = pair->sims[1];
    const uint32_t roller =
        !a->body->closed || (b->body->closed && pair->moments[1] < pair->moments[0]);
    if (pair->sims[roller]->body->closed) {
        const float spin = spin_of(a) - spin_of(b);
        const float loss =
            0.5f * (sq_relaxation(a->body) + sq_relaxation(b->body)) *
            rolling_share(pair->sims[roller], spin, pair->moments[roller] / pair->pressed);
        const float impulse = resisting_impulse(spin, inverse_inertia(a) + inverse_inertia(b),
                                                loss * pair->moments[roller], substep);
        a->spin_change += impulse * inverse_inertia(a);
        b->spin_change -= impulse * inverse_inertia(b);
    }
}
