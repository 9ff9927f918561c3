/* A vector in each lane, and the ways between that and an array of sq_vec2. */
#pragma once

#include "base/lanes.h"

typedef struct sq_vecs {
    sq_floats x, y;
} sq_vecs;

SQ_INLINE sq_vecs sq_splat_vec(sq_vec2 value) {
    return (sq_vecs){sq_splat(value.x), sq_splat(value.y)};
}

SQ_INLINE sq_vecs sq_plus(sq_vecs a, sq_vecs b) {
    return (sq_vecs){a.x + b.x, a.y + b.y};
}

SQ_INLINE sq_vecs sq_minus(sq_vecs a, sq_vecs b) {
    return (sq_vecs){a.x - b.x, a.y - b.y};
}

SQ_INLINE sq_vecs sq_times(sq_vecs a, sq_floats scale) {
    return (sq_vecs){a.x * scale, a.y * scale};
}

SQ_INLINE sq_vecs sq_plus_times(sq_vecs a, sq_vecs b, sq_floats scale) {
    return sq_plus(a, sq_times(b, scale));
}

SQ_INLINE sq_floats sq_dots(sq_vecs a, sq_vecs b) {
    return a.x * b.x + a.y * b.y;
}

SQ_INLINE sq_floats sq_crosses(sq_vecs a, sq_vecs b) {
    return a.x * b.y - a.y * b.x;
}

SQ_INLINE sq_vecs sq_lefts(sq_vecs a) {
    return (sq_vecs){-a.y, a.x};
}

SQ_INLINE sq_vecs sq_rights(sq_vecs a) {
    return (sq_vecs){a.y, -a.x};
}

SQ_INLINE sq_vecs sq_pick_vecs(sq_mask condition, sq_vecs yes, sq_vecs no) {
    return (sq_vecs){sq_pick(condition, yes.x, no.x), sq_pick(condition, yes.y, no.y)};
}

SQ_INLINE sq_vecs sq_only_vecs(sq_mask condition, sq_vecs values) {
    return (sq_vecs){sq_only(condition, values.x), sq_only(condition, values.y)};
}

/* How far along `span` a point at `offset` from its start is nearest: 0 to 1. */
SQ_INLINE sq_floats sq_fractions(sq_vecs offset, sq_vecs span) {
    return sq_between(sq_dots(offset, span) / sq_dots(span, span), 0.0f, 1.0f);
}

SQ_INLINE sq_mask sq_boxes_overlap(sq_vecs low, sq_vecs high, sq_box box) {
    return (low.x <= box.max.x) & (low.y <= box.max.y) & (high.x >= box.min.x) &
           (high.y >= box.min.y);
}

/* Vectors as they lie in memory, x and y by turns. With AVX2, `low` holds lanes 0, 1, 4 and 5,
 * which suits shuffles that keep within each half of a register. */
typedef struct sq_woven {
    sq_floats low, high;
} sq_woven;

SQ_INLINE sq_vecs sq_unweave(sq_woven pairs) {
#if defined(__AVX2__)
    return (sq_vecs){_mm256_shuffle_ps(pairs.low, pairs.high, 0x88),
                     _mm256_shuffle_ps(pairs.low, pairs.high, 0xdd)};
#else
    return (sq_vecs){{pairs.low[0], pairs.low[2], pairs.high[0], pairs.high[2]},
                     {pairs.low[1], pairs.low[3], pairs.high[1], pairs.high[3]}};
#endif
}

SQ_INLINE sq_woven sq_weave(sq_vecs lanes) {
#if defined(__AVX2__)
    return (sq_woven){_mm256_unpacklo_ps(lanes.x, lanes.y), _mm256_unpackhi_ps(lanes.x, lanes.y)};
#else
    return (sq_woven){{lanes.x[0], lanes.y[0], lanes.x[1], lanes.y[1]},
                      {lanes.x[2], lanes.y[2], lanes.x[3], lanes.y[3]}};
#endif
}

/* Between the order of memory and that of sq_woven, either way. */
SQ_INLINE sq_woven sq_trade_halves(sq_woven pairs) {
#if defined(__AVX2__)
    return (sq_woven){_mm256_permute2f128_ps(pairs.low, pairs.high, 0x20),
                      _mm256_permute2f128_ps(pairs.low, pairs.high, 0x31)};
#else
    return pairs;
#endif
}

/* As many of `count` as fit; any further lanes are zero. */
SQ_INLINE sq_vecs sq_load_vecs(const sq_vec2 *values, uint32_t count) {
    const float *numbers = (const float *)values;
    if (__builtin_expect(count >= SQ_LANES, 1)) {

#if defined(__AVX2__)
        return sq_unweave((sq_woven){_mm256_loadu2_m128(numbers + 8, numbers),
                                     _mm256_loadu2_m128(numbers + 12, numbers + 4)});
#else
        return sq_unweave((sq_woven){sq_load(numbers), sq_load(numbers + SQ_LANES)});
#endif
    }
    const sq_floats high = 2 * count > SQ_LANES
                               ? sq_load_some(numbers + SQ_LANES, 2 * count - SQ_LANES)
                               : sq_splat(0.0f);
    return sq_unweave(sq_trade_halves((sq_woven){sq_load_some(numbers, 2 * count), high}));
}

SQ_INLINE void sq_store_vecs(sq_vec2 *values, sq_vecs lanes, uint32_t count) {
    const sq_woven pairs = sq_trade_halves(sq_weave(lanes));
    if (__builtin_expect(count >= SQ_LANES, 1)) {
        sq_store((float *)values, pairs.low);
        sq_store((float *)values + SQ_LANES, pairs.high);
        return;
    }
    sq_store_some((float *)values, pairs.low, 2 * count);
    if (2 * count > SQ_LANES) {
        sq_store_some((float *)values + SQ_LANES, pairs.high, 2 * count - SQ_LANES);
    }
}

SQ_INLINE sq_four sq_load_two(const sq_vec2 *first, const sq_vec2 *second) {
    typedef double two_wide __attribute__((vector_size(16)));
    double halves[2];
    memcpy(&halves[0], first, sizeof *first);
    memcpy(&halves[1], second, sizeof *second);
    return (sq_four)(two_wide){halves[0], halves[1]};
}

SQ_INLINE void sq_store_two(sq_vec2 *first, sq_vec2 *second, sq_four both) {
    typedef double two_wide __attribute__((vector_size(16)));
    const double halves[2] = {((two_wide)both)[0], ((two_wide)both)[1]};
    memcpy(second, &halves[1], sizeof *second);
    memcpy(first, &halves[0], sizeof *first);
}

SQ_INLINE sq_vecs sq_gather(const sq_vec2 *values, const uint32_t *at) {
    const sq_four low = sq_load_two(values + at[0], values + at[1]);
    const sq_four high = sq_load_two(values + at[2], values + at[3]);
#if defined(__AVX2__)
    return sq_unweave(
        (sq_woven){_mm256_set_m128(sq_load_two(values + at[4], values + at[5]), low),
                   _mm256_set_m128(sq_load_two(values + at[6], values + at[7]), high)});
#else
    return sq_unweave((sq_woven){low, high});
#endif
}

/* Where lanes name the same place, the lowest wins. */
SQ_INLINE void sq_scatter(sq_vec2 *values, const uint32_t *at, sq_vecs lanes) {
    const sq_woven pairs = sq_weave(lanes);
#if defined(__AVX2__)
    sq_store_two(values + at[6], values + at[7], _mm256_extractf128_ps(pairs.high, 1));
    sq_store_two(values + at[4], values + at[5], _mm256_extractf128_ps(pairs.low, 1));
    sq_store_two(values + at[2], values + at[3], _mm256_castps256_ps128(pairs.high));
    sq_store_two(values + at[0], values + at[1], _mm256_castps256_ps128(pairs.low));
#else
    sq_store_two(values + at[2], values + at[3], pairs.high);
    sq_store_two(values + at[0], values + at[1], pairs.low);
#endif
}

/* Moves each lane down by one, and fills the last with `next`. */
SQ_INLINE sq_floats sq_shift_out(sq_floats lanes, float next) {
#if defined(__AVX2__)
    return _mm256_blend_ps(
        _mm256_permutevar8x32_ps(lanes, _mm256_setr_epi32(1, 2, 3, 4, 5, 6, 7, 7)), sq_splat(next),
        0x80);
#else
    return (sq_floats){lanes[1], lanes[2], lanes[3], next};
#endif
}

/* For `these` points of a ring, which start at `first`, the point after each. */
SQ_INLINE sq_vecs sq_next_in_ring(const sq_vec2 *ring, uint32_t first, uint32_t left,
                                  uint32_t count, sq_vecs these) {
    const sq_vec2 after = ring[first + SQ_LANES < count ? first + SQ_LANES : 0];
    const sq_vecs next = {sq_shift_out(these.x, after.x), sq_shift_out(these.y, after.y)};
    return left >= SQ_LANES ? next
                            : sq_pick_vecs(sq_first_lanes(left - 1), next, sq_splat_vec(after));
}
