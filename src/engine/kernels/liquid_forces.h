/* Weakly compressible SPH, with Wendland's kernel (1 - q)^4 (1 + 4 q) of q = distance / radius.
 *
 * A particle's fullness is the sum of the areas round it, weighted by the kernel, and its pressure
 * grows with the excess over 1. Every force acts equally and oppositely along the line between two
 * particles, so both momenta are kept. */
#pragma once

#include "base/quad_lanes.h"
#include "engine/kernels/liquid_kernels.h"

typedef struct trait_lanes {
    sq_floats radius, area, density, viscosity;
} trait_lanes;

/* Each round's neighbours are fetched while the last are worked on, as a square root is slow to
 * come, and all else waits for it. */
typedef struct fetched_lanes {
    sq_vecs way; /* from the neighbour */
    sq_floats distance;
    sq_floats both; /* m^2/s at which they part, or the sum of their pressures */
} fetched_lanes;

typedef struct pair_lanes {
    sq_floats q, inverse_radius;
    sq_floats weight; /* of the neighbour in the fullness */
    sq_floats slope;  /* 1/m^2: how fast that falls with the distance, over the distance */
} pair_lanes;

#define TRAITS_OF(law, span, mixed, particle)                                                      \
    ((mixed) ? as_traits(SQ_GATHER_QUADS((law)->traits, (span)->kind[particle]))                   \
             : same_traits((law)->traits))

SQ_INLINE trait_lanes as_traits(sq_quads quads) {
    return (trait_lanes){quads.front.x, quads.front.y, quads.back.x, quads.back.y};
}

SQ_INLINE trait_lanes same_traits(const sq_liquid_traits *traits) {
    return (trait_lanes){sq_splat(traits->radius), sq_splat(traits->area),
                         sq_splat(traits->density), sq_splat(traits->viscosity)};
}

SQ_INLINE fetched_lanes fetch_motion(const sq_liquid_span *span, sq_quads self,
                                     const uint32_t *at) {
    const sq_quads near = SQ_GATHER_QUADS(span->motion, at[lane]);
    const sq_vecs way = sq_minus(self.front, near.front);
    return (fetched_lanes){way, sq_root(sq_dots(way, way)),
                           sq_dots(sq_minus(self.back, near.back), way)};
}

SQ_INLINE fetched_lanes fetch_probe(const sq_liquid_span *span, sq_quads self, const uint32_t *at) {
    const sq_quads near = SQ_GATHER_QUADS(span->probe, at[lane]);
    const sq_vecs way = sq_minus(self.front, near.front);
    return (fetched_lanes){way, sq_root(sq_dots(way, way)), self.back.x + near.back.x};
}

SQ_INLINE pair_lanes measure_pair(sq_floats distance, const trait_lanes *own,
                                  const trait_lanes *other) {
    const sq_floats inverse_radius = 2.0f / (own->radius + other->radius);
    const sq_floats scale = SQ_KERNEL_SCALE * other->area * inverse_radius * inverse_radius;
    const sq_floats q = sq_lesser(distance * inverse_radius, sq_splat(1.0f));
    const sq_floats rest = 1.0f - q;
    const sq_floats cubed = rest * rest * rest;
    return (pair_lanes){q, inverse_radius, cubed * rest * (scale + q * (4.0f * scale)),
                        cubed * (20.0f * scale * inverse_radius * inverse_radius)};
}

/* N/m that draw a pair together: viscosity, that of eddies, and cohesion. */
SQ_INLINE sq_floats pair_tension(const pair_lanes *pair, sq_floats parting, const trait_lanes *own,
                                 const trait_lanes *other, float substep) {
    const sq_floats per_spacing = SQ_KERNEL_RADIUS * pair->inverse_radius;
    const sq_floats density = sq_lesser(own->density, other->density);
    const sq_floats viscous = SQ_VISCOSITY_SCALE * per_spacing * per_spacing *
                              sq_lesser(own->viscosity, other->viscosity);
    const sq_floats eddies = sq_lesser(sq_greater(-parting, parting) *
                                           (SQ_EDDY_DAMPING * per_spacing * per_spacing * density),
                                       density * (SQ_MOST_EDDY_DAMPING / substep));
    return parting * (viscous + eddies) +
           (pair->q - SQ_COHESION_REST / SQ_KERNEL_RADIUS) * (SQ_COHESION * density / per_spacing);
}

/* A standard linear solid that cannot pull. Past the highest pressure, all of a squeeze goes into
 * the part that relaxes, so a hard blow does not bounce. */
SQ_INLINE sq_floats pressure_of(const sq_liquid_law *law, sq_floats fullness, float *mean) {
    const sq_floats elastic = sq_between(fullness - 1.0f, 0.0f, 1.0f) * law->bulk_modulus;
    const sq_floats relaxed = sq_load(mean) + (elastic - sq_load(mean)) * law->relaxed_share;
    /* Numbers that dwindle for ever would become subnormal, which is slow. */
    sq_store(mean, sq_only(relaxed > 1e-9f * law->bulk_modulus, relaxed));
    const sq_floats lasting = sq_lesser(elastic, sq_splat(SQ_MOST_LASTING * law->bulk_modulus));
    return sq_between(lasting + SQ_BULK_RELAXATION * (elastic - relaxed), 0.0f, law->most_pressure);
}

SQ_INLINE void density_lanes(const sq_liquid_law *law, const sq_liquid_span *span, bool mixed,
                             uint32_t first, const uint32_t *at, uint32_t rounds) {
    const trait_lanes own = TRAITS_OF(law, span, mixed, first + lane);
    const sq_quads self = sq_load_quads(span->motion + first);
    sq_floats fullness = sq_load_quads(span->probe + first).back.y +
                         SQ_KERNEL_SCALE / (SQ_KERNEL_RADIUS * SQ_KERNEL_RADIUS);
    sq_vecs pull = {{0}, {0}};
    fetched_lanes next = fetch_motion(span, self, at);
    for (uint32_t round = 0; round < rounds; round++, at += SQ_BLOCK) {
        const trait_lanes other = mixed ? TRAITS_OF(law, span, true, at[lane]) : own;
        const fetched_lanes near = next;
        next = fetch_motion(span, self, at + SQ_BLOCK);
        const pair_lanes pair = measure_pair(near.distance, &own, &other);
        const sq_floats tension = pair_tension(&pair, near.both, &own, &other, law->substep);
        fullness += pair.weight;
        pull = sq_plus_times(pull, near.way, pair.slope * tension);
    }
    const sq_floats pressure = pressure_of(law, fullness, span->mean_pressure + first);
    sq_store_quads(span->probe + first, (sq_quads){self.front, {pressure, sq_splat(0.0f)}});
    sq_store_vecs(span->acceleration + first, sq_times(pull, -1.0f / own.density), SQ_LANES);
}

SQ_INLINE void pressure_lanes(const sq_liquid_law *law, const sq_liquid_span *span, bool mixed,
                              uint32_t first, const uint32_t *at, uint32_t rounds) {
    const trait_lanes own = TRAITS_OF(law, span, mixed, first + lane);
    const sq_quads self = sq_load_quads(span->probe + first);
    sq_vecs push = {{0}, {0}};
    fetched_lanes next = fetch_probe(span, self, at);
    for (uint32_t round = 0; round < rounds; round++, at += SQ_BLOCK) {
        const trait_lanes other = mixed ? TRAITS_OF(law, span, true, at[lane]) : own;
        const fetched_lanes near = next;
        next = fetch_probe(span, self, at + SQ_BLOCK);
        push = sq_plus_times(push, near.way,
                             measure_pair(near.distance, &own, &other).slope * near.both);
    }
    const sq_velocity_step *step = &law->velocity_step;
    const sq_vecs acceleration = sq_plus_times(
        sq_plus(sq_load_vecs(span->acceleration + first, SQ_LANES), sq_splat_vec(step->gravity)),
        push, 1.0f / own.density);
    const sq_vecs kept = sq_times(sq_load_quads(span->motion + first).back, sq_splat(step->kept));
    sq_store_quads(
        span->motion + first,
        (sq_quads){self.front, sq_plus_times(kept, acceleration, sq_splat(step->seconds))});
}

/* A world of one liquid gets a copy of the loop in which the traits are constants. The spare lanes
 * of the last block are out of reach, and harmless. */
#define FOR_BLOCKS(pass)                                                                           \
    const uint32_t *at = span->neighbours;                                                         \
    for (uint32_t i = 0; i < span->particles.count; i += SQ_BLOCK) {                               \
        const uint32_t rounds = span->rounds[i / SQ_BLOCK];                                        \
        for (uint32_t part = 0; part < SQ_BLOCK; part += SQ_LANES) {                               \
            if (law->mixed) {                                                                      \
                pass(law, span, true, span->particles.first + i + part, at + part, rounds);        \
            } else {                                                                               \
                pass(law, span, false, span->particles.first + i + part, at + part, rounds);       \
            }                                                                                      \
        }                                                                                          \
        at += (size_t)rounds * SQ_BLOCK;                                                           \
    }

static void measure_density(const sq_liquid_law *restrict law,
                            const sq_liquid_span *restrict span) {
    FOR_BLOCKS(density_lanes)
}

static void apply_pressure(const sq_liquid_law *restrict law, const sq_liquid_span *restrict span) {
    FOR_BLOCKS(pressure_lanes)
}

static void move_liquid(sq_liquid_motion *motion, uint32_t count, float seconds) {
    for (uint32_t i = 0; i < count; i += SQ_LANES) {
        sq_quads some = sq_load_quads(motion + i);
        const sq_floats squared = sq_dots(some.back, some.back);
        const sq_mask too_fast = squared > SQ_MAX_SPEED * SQ_MAX_SPEED;
        if (sq_bits(too_fast)) {
            some.back = sq_pick_vecs(too_fast, sq_times(some.back, SQ_MAX_SPEED / sq_root(squared)),
                                     some.back);
        }
        some.front = sq_plus_times(some.front, some.back, sq_splat(seconds));
        sq_store_quads(motion + i, some);
    }
}

static sq_liquid_sums sum_up_liquid(const sq_liquid_motion *motion, const float *pressure,
                                    uint32_t count) {
    sq_sum sums[2] = {0};
    for (uint32_t i = 0; i < count; i += SQ_LANES) {
        const sq_mask used = sq_first_lanes(count - i);
        const sq_vecs velocity = sq_load_quads(motion + i).back;
        sq_add_to_sum(&sums[0], sq_only(used, sq_dots(velocity, velocity)));
        sq_add_to_sum(&sums[1], sq_only(used, sq_load(pressure + i)));
    }
    return (sq_liquid_sums){sq_total(&sums[0]), sq_total(&sums[1])};
}
