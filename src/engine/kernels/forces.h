/* Springs and gas. */
#pragma once

#include "engine/kernels/outlines.h"

/* Hooke's law and, for a fibre that stiffens, a term in the cube of the stretch. */
SQ_INLINE sq_floats elastic_tension(const sq_spring_block *springs, uint32_t lane, sq_floats length,
                                    sq_spring_law law) {
    sq_floats stretch = length - sq_load(springs->rest + lane);
    if (law.most_stiffening > 0.0f) {
        const sq_floats scale = sq_load(springs->stiffening + lane);
        const sq_floats curved =
            sq_lesser(sq_greater(stretch, sq_splat(0.0f)), scale * law.most_stiffening);
        const sq_floats share = sq_only(scale > 0.0f, curved / scale);
        stretch += share * share * (3.0f * stretch - 2.0f * curved);
    }
    return sq_load(springs->stiffness + lane) *
           (law.pull_only ? sq_greater(stretch, sq_splat(0.0f)) : stretch);
}

/* With the stress that has yet to relax, and a damper along the spring. Returns the pull on its
 * first end. */
SQ_INLINE sq_vecs spring_pull(const sq_spring_block *springs, uint32_t lane, sq_vecs span,
                              sq_vecs relative_velocity, sq_spring_law law) {
    const sq_floats length = sq_root(sq_dots(span, span));
    const sq_vecs along = sq_times(span, sq_only(length >= SQ_MIN_SPRING_LENGTH, 1.0f / length));
    sq_floats tension = elastic_tension(springs, lane, length, law);
    if (law.relaxation > 0.0f) {
        tension += law.relaxation * (tension - sq_load(springs->stress + lane));
    }
    tension += sq_load(springs->damping + lane) * sq_dots(relative_velocity, along);
    return sq_times(
        along, law.pull_only
                   ? sq_only((length >= sq_load(springs->rest + lane)) & (tension > 0.0f), tension)
                   : tension);
}

/* An edge is pushed outward with the pressure times its length, half at each end. Outward is to
 * its right, so the gas also turns an inverted outline back out. */
SQ_INLINE sq_vecs gas_push(sq_vecs span, float pressure) {
    return sq_times(sq_rights(span), sq_splat(0.5f * pressure));
}

SQ_INLINE void add_forces(sq_vec2 *force, sq_vecs more, uint32_t count) {
    if (count < SQ_LANES) {
        sq_store_vecs(force, sq_plus(sq_load_vecs(force, count), more), count);
        return;
    }
    const sq_woven pairs = sq_trade_halves(sq_weave(more));
    float *numbers = (float *)force;
    sq_store(numbers, sq_load(numbers) + pairs.low);
    sq_store(numbers + SQ_LANES, sq_load(numbers + SQ_LANES) + pairs.high);
}

SQ_INLINE sq_vecs difference(const sq_spring_block *springs, uint32_t lane, const sq_vec2 *values) {
    return springs->loose > 0 ? sq_minus(sq_gather(values, springs->b + lane),
                                         sq_gather(values, springs->a + lane))
                              : sq_minus(sq_load_vecs(values + springs->b[lane], SQ_LANES),
                                         sq_load_vecs(values + springs->a[lane], SQ_LANES));
}

SQ_INLINE void add_spring_block(const sq_spring_block *springs, sq_spring_law law,
                                sq_kinematics state, sq_vec2 *force) {
    sq_vecs pulls[SQ_BLOCK / SQ_LANES];
    for (uint32_t i = 0; i < SQ_BLOCK; i += SQ_LANES) {
        pulls[i / SQ_LANES] = spring_pull(springs, i, difference(springs, i, state.position),
                                          difference(springs, i, state.velocity), law);
    }
    if (springs->loose > 0) {
        sq_vec2 each[SQ_BLOCK];
        for (uint32_t i = 0; i < SQ_BLOCK; i += SQ_LANES) {
            sq_store_vecs(each + i, pulls[i / SQ_LANES], SQ_LANES);
        }
        for (uint32_t i = 0; i < springs->loose; i++) {
            force[springs->a[i]] = sq_add(force[springs->a[i]], each[i]);
            force[springs->b[i]] = sq_sub(force[springs->b[i]], each[i]);
        }
        return;
    }
    /* All the first ends, then all the second: the same order at either width. */
    for (uint32_t i = 0; i < SQ_BLOCK; i += SQ_LANES) {
        add_forces(force + springs->a[i], pulls[i / SQ_LANES], SQ_LANES);
    }
    for (uint32_t i = 0; i < SQ_BLOCK; i += SQ_LANES) {
        add_forces(force + springs->b[i], sq_times(pulls[i / SQ_LANES], sq_splat(-1.0f)), SQ_LANES);
    }
}

static void add_springs(const sq_spring_block *blocks, uint32_t count, sq_spring_law law,
                        sq_kinematics state, sq_vec2 *force) {
    for (uint32_t i = 0; i < count; i++) {
        add_spring_block(&blocks[i], law, state, force);
    }
}

SQ_INLINE sq_floats spring_lengths(const sq_spring_block *springs, uint32_t lane,
                                   const sq_vec2 *position) {
    const sq_vecs span = difference(springs, lane, position);
    return sq_root(sq_dots(span, span));
}

static void trade_stresses(sq_spring_block *blocks, uint32_t count, sq_spring_law law,
                           const sq_vec2 *position) {
    for (sq_spring_block *springs = blocks; springs < blocks + count; springs++) {
        for (uint32_t i = 0; i < SQ_BLOCK; i += SQ_LANES) {
            sq_store(springs->stress + i,
                     elastic_tension(springs, i, spring_lengths(springs, i, position), law) -
                         sq_load(springs->stress + i));
        }
    }
}

static void relax_stresses(sq_spring_block *blocks, uint32_t count, float kept) {
    for (sq_spring_block *springs = blocks; springs < blocks + count; springs++) {
        for (uint32_t i = 0; i < SQ_BLOCK; i += SQ_LANES) {
            const sq_floats stress = (sq_floats)((sq_mask)(sq_load(springs->stress + i) * kept) &
                                                 (int32_t)SQ_STRESS_BITS);
            const sq_floats size = sq_greater(stress, -stress);
            sq_store(springs->stress + i,
                     sq_only((size > SQ_MIN_STRESS_STRETCH * sq_load(springs->stiffness + i)) &
                                 (size < SQ_MAX_STRENGTH),
                             stress));
        }
    }
}

static float peak_stiffening(const sq_spring_block *blocks, uint32_t count,
                             const sq_vec2 *position) {
    sq_floats peak = {0};
    for (const sq_spring_block *springs = blocks; springs < blocks + count; springs++) {
        for (uint32_t i = 0; i < SQ_BLOCK; i += SQ_LANES) {
            const sq_floats scale = sq_load(springs->stiffening + i);
            peak = sq_greater(peak, sq_only(scale > 0.0f, (spring_lengths(springs, i, position) -
                                                           sq_load(springs->rest + i)) /
                                                              scale));
        }
    }
    return sq_highest(peak);
}

SQ_INLINE sq_vecs step_to_next(const sq_vec2 *ring, uint32_t first, uint32_t left, uint32_t count) {
    const sq_vecs these = sq_load_vecs(ring + first, left);
    return sq_minus(sq_next_in_ring(ring, first, left, count, these), these);
}

/* Each point gets the near end of its own edge and the far end of the one before. */
static void add_ring(const sq_spring_block *blocks, uint32_t count, const sq_gas *gas,
                     sq_kinematics state, sq_vec2 *force) {
    const float pressure = sq_pressure_on_skin(
        gas, size_of_outline(&(sq_edge_view){state.position, NULL, count}).area);
    sq_vecs far = {0};
    SQ_FOR_VECTORS(count, {
        const sq_vecs span = step_to_next(state.position, i, left, count);
        const sq_vecs relative = step_to_next(state.velocity, i, left, count);
        const sq_vecs pull =
            spring_pull(&blocks[i / SQ_BLOCK], i % SQ_BLOCK, span, relative, (sq_spring_law){0});
        const sq_vecs push = gas_push(span, pressure);
        const sq_vecs far_before = far;
        far = sq_minus(push, pull);
        const sq_vecs arriving = {sq_shift_in(far_before.x, far.x),
                                  sq_shift_in(far_before.y, far.y)};
        add_forces(force + i, sq_plus(sq_plus(push, pull), arriving), left);
    })
    const uint32_t last = (count - 1) % SQ_LANES;
    force[0] = sq_add(force[0], sq_v(far.x[last], far.y[last]));
}
