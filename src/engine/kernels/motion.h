/* Velocities and positions, a body at a time. */
#pragma once

#include "base/vec2_lanes.h"
#include "engine/kernels/kernels.h"

/* The same for x and for y, so the vectors can stay woven. Returns the lanes that may be too fast.
 */
SQ_INLINE sq_mask integrate_lanes(const sq_velocity_step *step, sq_floats gravity,
                                  sq_floats inverse_mass, float *velocity, float *force,
                                  uint32_t count) {
    const sq_floats acceleration = gravity + sq_load_some(force, count) * inverse_mass;
    const sq_floats next = sq_only(inverse_mass > 0.0f, sq_load_some(velocity, count) * step->kept +
                                                            acceleration * step->seconds);
    sq_store_some(velocity, next, count);
    sq_store_some(force, sq_splat(0.0f), count);
    return ~(next * next <= SQ_SAFE_COMPONENT_SQUARED * SQ_MAX_SPEED * SQ_MAX_SPEED);
}

static bool integrate_velocities(const sq_velocity_step *step, const sq_particle_span *particles,
                                 sq_vec2 *force) {
    const sq_velocity_step by = *step;
    const sq_particle_span it = *particles;
    const sq_floats gravity = sq_weave(sq_splat_vec(by.gravity)).low;
    sq_mask too_fast = {0};
    SQ_FOR_VECTORS(it.count, {
        const sq_floats inverse_mass = sq_load_some(it.inverse_mass + i, left);
        const sq_woven twice = sq_trade_halves(sq_weave((sq_vecs){inverse_mass, inverse_mass}));
        float *velocities = (float *)(it.velocity + i);
        float *forces = (float *)(force + i);
        too_fast |= integrate_lanes(&by, gravity, twice.low, velocities, forces, 2 * left);
        if (2 * left > SQ_LANES) {
            too_fast |= integrate_lanes(&by, gravity, twice.high, velocities + SQ_LANES,
                                        forces + SQ_LANES, 2 * left - SQ_LANES);
        }
    })
    return sq_bits(too_fast) == 0;
}

static float top_speed(const sq_vec2 *velocity, uint32_t count) {
    sq_floats highest = {0};
    SQ_FOR_VECTORS(count, {
        const sq_vecs some = sq_load_vecs(velocity + i, left);
        highest = sq_greater(highest, sq_lesser(sq_dots(some, some), sq_splat(INFINITY)));
    })
    return sq_highest(highest);
}

static void integrate_positions(sq_vec2 *position, const sq_vec2 *velocity, uint32_t count,
                                sq_move move) {
    float *places = (float *)position;
    const float *rates = (const float *)velocity;
    SQ_FOR_VECTORS(2 * count, {
        const sq_floats place = sq_load_some(places + i, left);
        const sq_floats rate = sq_load_some(rates + i, left);
        const sq_floats power = (sq_floats)((sq_mask)place & SQ_EXPONENT_BITS);
        sq_store_some(
            places + i,
            place + (rate * move.seconds +
                     sq_only((rate != 0.0f) & (power >= SQ_DITHER_FROM), power * move.dither)),
            left);
    })
}

/* Measured from the first, which keeps the terms small far from the origin. */
SQ_INLINE sq_vec2 weighted_mean(const sq_particle_span *particles, const sq_vec2 *values,
                                float *total_mass) {
    sq_sum x = {0};
    sq_sum y = {0};
    sq_sum all = {0};
    SQ_FOR_VECTORS(particles->count, {
        const sq_floats mass = sq_load_some(particles->mass + i, left);
        const sq_vecs value = sq_minus(sq_load_vecs(values + i, left), sq_splat_vec(values[0]));
        sq_add_to_sum(&x, mass * value.x);
        sq_add_to_sum(&y, mass * value.y);
        sq_add_to_sum(&all, mass);
    })
    *total_mass = sq_total(&all);
    return sq_add_scaled(values[0], sq_v(sq_total(&x), sq_total(&y)), 1.0f / *total_mass);
}

static sq_motion fit_motion(const sq_particle_span *particles, float *moment_of_inertia) {
    float total_mass = 0.0f;
    sq_motion motion = {.center = weighted_mean(particles, particles->position, &total_mass)};
    motion.velocity = weighted_mean(particles, particles->velocity, &total_mass);
    sq_sum momentum = {0};
    sq_sum inertia = {0};
    sq_sum twice_energy = {0};
    SQ_FOR_VECTORS(particles->count, {
        const sq_floats mass = sq_load_some(particles->mass + i, left);
        const sq_vecs arm =
            sq_minus(sq_load_vecs(particles->position + i, left), sq_splat_vec(motion.center));
        const sq_vecs relative =
            sq_minus(sq_load_vecs(particles->velocity + i, left), sq_splat_vec(motion.velocity));
        sq_add_to_sum(&momentum, mass * sq_crosses(arm, relative));
        sq_add_to_sum(&inertia, mass * sq_dots(arm, arm));
        sq_add_to_sum(&twice_energy, mass * sq_dots(relative, relative));
    })
    motion.spin = sq_total(&inertia) > SQ_MIN_SPIN_INERTIA * total_mass
                      ? sq_total(&momentum) / sq_total(&inertia)
                      : 0.0f;
    motion.wobble = sqrtf(
        sq_max(sq_total(&twice_energy) - motion.spin * sq_total(&momentum), 0.0f) / total_mass);
    *moment_of_inertia = sq_total(&inertia);
    return motion;
}

SQ_INLINE sq_floats flush_to_zero(sq_floats speed) {
    return sq_only((speed >= SQ_MIN_SPEED) | (speed <= -SQ_MIN_SPEED), speed);
}

static void calm(const sq_particle_span *particles, const sq_motion *motion, float wobble_kept,
                 float spin_change) {
    const sq_particle_span it = *particles;
    const sq_vecs center = sq_splat_vec(motion->center);
    const sq_vecs shared = sq_splat_vec(motion->velocity);
    const sq_floats spin = sq_splat(motion->spin);
    SQ_FOR_VECTORS(it.count, {
        const sq_vecs velocity = sq_load_vecs(it.velocity + i, left);
        const sq_vecs across = sq_lefts(sq_minus(sq_load_vecs(it.position + i, left), center));
        const sq_vecs wobble = sq_minus(sq_minus(velocity, shared), sq_times(across, spin));
        const sq_vecs calmed = sq_plus(shared, sq_plus_times(sq_times(across, spin + spin_change),
                                                             wobble, sq_splat(wobble_kept)));
        const sq_mask movable = sq_load_some(it.inverse_mass + i, left) > 0.0f;
        sq_store_vecs(it.velocity + i,
                      sq_pick_vecs(movable,
                                   (sq_vecs){flush_to_zero(calmed.x), flush_to_zero(calmed.y)},
                                   velocity),
                      left);
    })
}
