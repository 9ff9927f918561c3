/* Several floats at once: 8 with AVX2, and 4 with SSE2 or NEON.
 *
 * Each lane gets the bits that plain float code would. Sums across lanes go through sq_sum, whose
 * order is the same at either width, so the width never shows in a result. */
#pragma once

#include "base/vec2.h"

#include <string.h>

#if defined(__AVX2__)
#include <immintrin.h>
#elif defined(__SSE2__)
#include <emmintrin.h> /* the full header takes longer to parse than most files do to compile */
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

#if defined(__AVX2__)
#define SQ_LANES 8u
#define SQ_LANES_NAME "AVX2"
#define SQ_LANE_NUMBERS 0, 1, 2, 3, 4, 5, 6, 7
#else
#define SQ_LANES 4u
#define SQ_LANE_NUMBERS 0, 1, 2, 3
#if defined(__SSE2__)
#define SQ_LANES_NAME "SSE2"
#elif defined(__aarch64__)
#define SQ_LANES_NAME "NEON"
#else
#define SQ_LANES_NAME "portable"
#endif
#endif

#define SQ_INLINE static inline __attribute__((always_inline))

typedef float sq_floats __attribute__((vector_size(4 * SQ_LANES)));
typedef int32_t sq_mask __attribute__((vector_size(4 * SQ_LANES))); /* all ones for true */
typedef float sq_four __attribute__((vector_size(16)));

/* Runs the statements for `i` = 0, SQ_LANES, ... below `count`, with `left` as the number of items
 * at `i`. The whole vectors get a copy of their own, in which that is a constant. */
#define SQ_FOR_VECTORS(count, ...)                                                                 \
    {                                                                                              \
        uint32_t i = 0;                                                                            \
        for (; (count)-i >= SQ_LANES; i += SQ_LANES) {                                             \
            const uint32_t left = SQ_LANES;                                                        \
            __VA_ARGS__                                                                            \
        }                                                                                          \
        if (i < (count)) {                                                                         \
            const uint32_t left = ((count)-i) % SQ_LANES;                                          \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }

SQ_INLINE sq_floats sq_splat(float value) {
    return value - (sq_floats){0};
}

SQ_INLINE sq_floats sq_load(const float *values) {
    sq_floats lanes;
    memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

SQ_INLINE sq_mask sq_load_words(const uint32_t *words) {
    sq_mask lanes;
    memcpy(&lanes, words, sizeof lanes);
    return lanes;
}

SQ_INLINE void sq_store(float *values, sq_floats lanes) {
    memcpy(values, &lanes, sizeof lanes);
}

/* True in the lanes below `count`. */
SQ_INLINE sq_mask sq_first_lanes(uint32_t count) {
    return (sq_mask){SQ_LANE_NUMBERS} < (int32_t)count;
}

SQ_INLINE sq_floats sq_pick(sq_mask condition, sq_floats yes, sq_floats no) {
#if defined(__AVX2__)
    return _mm256_blendv_ps(no, yes, (sq_floats)condition);
#else
    return (sq_floats)((condition & (sq_mask)yes) | (~condition & (sq_mask)no));
#endif
}

/* Zero where the condition is false. */
SQ_INLINE sq_floats sq_only(sq_mask condition, sq_floats values) {
    return (sq_floats)(condition & (sq_mask)values);
}

/* A bit for each true lane. */
SQ_INLINE uint32_t sq_bits(sq_mask condition) {
#if defined(__AVX2__)
    return (uint32_t)_mm256_movemask_ps((sq_floats)condition);
#elif defined(__SSE2__)
    return (uint32_t)_mm_movemask_ps((sq_floats)condition);
#else
    const sq_mask bits = condition & (sq_mask){1, 2, 4, 8};
    return (uint32_t)(bits[0] | bits[1] | bits[2] | bits[3]);
#endif
}

/* Clears the lowest bit, and returns its lane. */
SQ_INLINE uint32_t sq_take_lane(uint32_t *bits) {
    const uint32_t lane = (uint32_t)__builtin_ctz(*bits);
    *bits &= *bits - 1;
    return lane;
}

/* Lists the lanes of the set bits, each plus `first`, and returns how many. It may write a whole
 * vector's worth. A loop over the bits would end on a branch that cannot be predicted. */
SQ_INLINE uint32_t sq_list_lanes(uint32_t bits, uint32_t first, uint32_t *list) {
    typedef uint32_t four_words __attribute__((vector_size(16)));
    static const four_words lanes_of[16] = {
        {0}, {0},    {1},    {0, 1},    {2},    {0, 2},    {1, 2},    {0, 1, 2},
        {3}, {0, 3}, {1, 3}, {0, 1, 3}, {2, 3}, {0, 2, 3}, {1, 2, 3}, {0, 1, 2, 3}};
    static const uint8_t counts[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    uint32_t count = 0;
    for (uint32_t lane = 0; lane < SQ_LANES; lane += 4) {
        const four_words some = lanes_of[bits >> lane & 15u] + (first + lane);
        memcpy(list + count, &some, sizeof some);
        count += counts[bits >> lane & 15u];
    }
    return count;
}

/* Like sq_min and sq_max, these give `b` if either is NaN. */
SQ_INLINE sq_floats sq_lesser(sq_floats a, sq_floats b) {
#if defined(__AVX2__)
    return _mm256_min_ps(a, b);
#elif defined(__SSE2__)
    return _mm_min_ps(a, b);
#else
    return sq_pick(a < b, a, b);
#endif
}

SQ_INLINE sq_floats sq_greater(sq_floats a, sq_floats b) {
#if defined(__AVX2__)
    return _mm256_max_ps(a, b);
#elif defined(__SSE2__)
    return _mm_max_ps(a, b);
#else
    return sq_pick(a > b, a, b);
#endif
}

SQ_INLINE sq_floats sq_between(sq_floats value, float low, float high) {
    return sq_lesser(sq_greater(value, sq_splat(low)), sq_splat(high));
}

SQ_INLINE sq_floats sq_root(sq_floats values) {
#if defined(__AVX2__)
    return _mm256_sqrt_ps(values);
#elif defined(__SSE2__)
    return _mm_sqrt_ps(values);
#elif defined(__aarch64__)
    return vsqrtq_f32(values);
#else
    return (sq_floats){sqrtf(values[0]), sqrtf(values[1]), sqrtf(values[2]), sqrtf(values[3])};
#endif
}

/* Lanes from `count` up are zero, and their memory is not touched. */
SQ_INLINE sq_floats sq_load_some(const float *values, uint32_t count) {
    if (count >= SQ_LANES) {
        return sq_load(values);
    }
#if defined(__AVX2__)
    return _mm256_maskload_ps(values, (__m256i)sq_first_lanes(count));
#else
    return (sq_floats){count > 0 ? values[0] : 0.0f, count > 1 ? values[1] : 0.0f,
                       count > 2 ? values[2] : 0.0f, 0.0f};
#endif
}

SQ_INLINE void sq_store_some(float *values, sq_floats lanes, uint32_t count) {
    if (count >= SQ_LANES) {
        sq_store(values, lanes);
        return;
    }
    for (uint32_t i = 0; i < count; i++) {
        values[i] = lanes[i];
    }
}

/* Moves each lane up by one, and fills the first with the last of `before`. */
SQ_INLINE sq_floats sq_shift_in(sq_floats before, sq_floats lanes) {
#if defined(__AVX2__)
    return (sq_floats)_mm256_alignr_epi8((__m256i)lanes,
                                         (__m256i)_mm256_permute2f128_ps(before, lanes, 0x21), 12);
#else
    return (sq_floats){before[3], lanes[0], lanes[1], lanes[2]};
#endif
}

/* Of values that are never NaN. */
SQ_INLINE float sq_highest(sq_floats lanes) {
#if defined(__AVX2__)
    const sq_four half = _mm_max_ps(_mm256_castps256_ps128(lanes), _mm256_extractf128_ps(lanes, 1));
    const sq_four quarter = _mm_max_ps(half, _mm_movehl_ps(half, half));
    return sq_max(quarter[0], quarter[1]);
#else
    return sq_max(sq_max(lanes[0], lanes[1]), sq_max(lanes[2], lanes[3]));
#endif
}

/* Eight running sums, whatever the width: item i goes to sum i % 8. With four lanes the two halves
 * take turns. */
typedef struct sq_sum {
    sq_floats parts[8 / SQ_LANES];
} sq_sum;

SQ_INLINE void sq_add_to_sum(sq_sum *sum, sq_floats next) {
    const sq_floats added = sum->parts[0] + next;
    sum->parts[0] = sum->parts[8 / SQ_LANES - 1];
    sum->parts[8 / SQ_LANES - 1] = added;
}

SQ_INLINE float sq_total(const sq_sum *sum) {
#if defined(__AVX2__)
    const sq_four half =
        _mm256_castps256_ps128(sum->parts[0]) + _mm256_extractf128_ps(sum->parts[0], 1);
#else
    const sq_four half = sum->parts[0] + sum->parts[1];
#endif
    return (half[0] + half[2]) + (half[1] + half[3]);
}
