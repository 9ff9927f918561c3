/* Sequential impulses with Coulomb friction. Each acts equally on both sides. */
#pragma once

#include "base/array.h"
#include "base/vec2_lanes.h"
#include "engine/kernels/kernels.h"

#define BLOCKS_AHEAD 3u

/* A block's rows are read out of order, so the processor does not see the next one coming. */
SQ_INLINE void prefetch_next_block(const sq_contact_run *run, uint32_t contact) {
    const uint32_t next = contact / SQ_BLOCK + BLOCKS_AHEAD;
    if (contact % SQ_BLOCK == 0 && next < run->count) {
        for (size_t i = 0; i < offsetof(sq_contact_block, subject); i += SQ_CACHE_LINE) {
            __builtin_prefetch((const char *)&run->blocks[next] + i);
        }
    }
}

/* With the family as a constant, the compiler drops the work on whatever is fixed. */
#define FOR_EACH_CONTACT(run, step, ...)                                                           \
    for (uint32_t i = 0; i < (run).count * SQ_BLOCK; i += SQ_LANES) {                              \
        sq_contact_block *block = &(run).blocks[i / SQ_BLOCK];                                     \
        prefetch_next_block(&(run), i);                                                            \
        if ((run).family == SQ_BETWEEN_BODIES) {                                                   \
            step(SQ_BETWEEN_BODIES, block, i % SQ_BLOCK, __VA_ARGS__);                             \
        } else if ((run).family == SQ_ON_WALLS) {                                                  \
            step(SQ_ON_WALLS, block, i % SQ_BLOCK, __VA_ARGS__);                                   \
        } else {                                                                                   \
            step(SQ_ON_CORNERS, block, i % SQ_BLOCK, __VA_ARGS__);                                 \
        }                                                                                          \
    }

/* The velocities of a contact's three points. */
typedef struct moving {
    sq_vecs point, a, b;
} moving;

SQ_INLINE sq_vecs normal_of(const sq_contact_block *it, uint32_t lane) {
    return (sq_vecs){sq_load(it->normal_x + lane), sq_load(it->normal_y + lane)};
}

SQ_INLINE moving gather_velocities(sq_contact_family family, const sq_contact_block *it,
                                   uint32_t lane, const sq_vec2 *velocity) {
    const sq_vecs still = {0};
    return (moving){family == SQ_ON_CORNERS ? still : sq_gather(velocity, it->point + lane),
                    family == SQ_ON_WALLS ? still : sq_gather(velocity, it->a + lane),
                    family == SQ_ON_WALLS ? still : sq_gather(velocity, it->b + lane)};
}

SQ_INLINE sq_vecs relative_velocity(const moving *ends, sq_floats along) {
    return sq_minus(ends->point, sq_plus_times(ends->a, sq_minus(ends->b, ends->a), along));
}

SQ_INLINE void push(sq_contact_family family, const sq_contact_block *it, uint32_t lane,
                    const moving *ends, sq_vecs normal_and_friction, sq_vec2 *velocity) {
    const sq_vecs normal = normal_of(it, lane);
    const sq_floats along = sq_load(it->along + lane);
    const sq_vecs impulse = sq_plus_times(sq_times(normal, normal_and_friction.x), sq_lefts(normal),
                                          normal_and_friction.y);
    if (family != SQ_ON_CORNERS) {
        sq_scatter(velocity, it->point + lane,
                   sq_plus_times(ends->point, impulse, sq_load(it->point_inverse_mass + lane)));
    }
    if (family != SQ_ON_WALLS) {
        sq_scatter(
            velocity, it->a + lane,
            sq_plus_times(ends->a, impulse, (along - 1.0f) * sq_load(it->a_inverse_mass + lane)));
        sq_scatter(velocity, it->b + lane,
                   sq_plus_times(ends->b, impulse, -along * sq_load(it->b_inverse_mass + lane)));
    }
}

SQ_INLINE void warm_lanes(sq_contact_family family, sq_contact_block *it, uint32_t lane,
                          sq_vec2 *velocity) {
    const sq_mask on = sq_load(it->mass + lane) > 0.0f;
    const sq_vecs impulse = sq_only_vecs(
        on, (sq_vecs){sq_load(it->normal_impulse + lane), sq_load(it->friction_impulse + lane)});
    sq_store(it->normal_impulse + lane, impulse.x);
    sq_store(it->friction_impulse + lane, impulse.y);
    if (sq_bits(impulse.x > 0.0f)) {
        const moving ends = gather_velocities(family, it, lane, velocity);
        push(family, it, lane, &ends, impulse, velocity);
    }
}

SQ_INLINE void solve_lanes(sq_contact_family family, sq_contact_block *it, uint32_t lane,
                           const sq_contact_run *run, sq_vec2 *velocity) {
    const moving ends = gather_velocities(family, it, lane, velocity);
    const sq_vecs relative = relative_velocity(&ends, sq_load(it->along + lane));
    const sq_vecs before = {sq_load(it->normal_impulse + lane),
                            sq_load(it->friction_impulse + lane)};
    const sq_floats mass = sq_load(it->mass + lane);

    const sq_floats shortfall =
        sq_load(it->velocity_bias + lane) - sq_dots(relative, normal_of(it, lane));
    const sq_floats normal = sq_greater(before.x + mass * shortfall, sq_splat(0.0f));
    const sq_floats grip = sq_load(it->friction + lane) * normal;
    sq_floats slip = sq_crosses(normal_of(it, lane), relative);
    if (family != SQ_BETWEEN_BODIES) {
        slip += sq_load(run->walls[it - run->blocks].slip + lane);
    }
    const sq_floats friction = sq_lesser(sq_greater(before.y - mass * slip, -grip), grip);

    sq_store(it->normal_impulse + lane, normal);
    sq_store(it->friction_impulse + lane, friction);
    push(family, it, lane, &ends, sq_minus((sq_vecs){normal, friction}, before), velocity);
}

static void warm_start(sq_contact_run run, sq_vec2 *velocity) {
    FOR_EACH_CONTACT(run, warm_lanes, velocity)
}

static void solve_contacts(sq_contact_run run, sq_vec2 *velocity) {
    FOR_EACH_CONTACT(run, solve_lanes, &run, velocity)
}
