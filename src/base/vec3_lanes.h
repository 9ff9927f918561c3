/* 3D vectors for vector code. In memory each is *padded* to four floats, so that it moves in one
 * instruction; arithmetic on many at once turns them into lanes of x, of y and of z. */
#pragma once

#include "base/lanes.h"
#include "base/vec3.h"

/* ---- One padded vector ---- */

SQ_INLINE sq_four sq3_pad(sq_vec3 a) {
    return (sq_four){a.x, a.y, a.z, 0.0f};
}

SQ_INLINE sq_vec3 sq3_unpad(sq_four a) {
    return (sq_vec3){a[0], a[1], a[2]};
}

/* The padding is left out. */
SQ_INLINE float sq3_padded_dot(sq_four a, sq_four b) {
    const sq_four product = a * b;
    return product[0] + product[1] + product[2];
}

SQ_INLINE sq_four sq3_padded_min(sq_four a, sq_four b) {
#if defined(__SSE2__)
    return _mm_min_ps(a, b);
#else
    return sq_lesser(a, b);
#endif
}

SQ_INLINE sq_four sq3_padded_max(sq_four a, sq_four b) {
#if defined(__SSE2__)
    return _mm_max_ps(a, b);
#else
    return sq_greater(a, b);
#endif
}

/* ---- SQ_LANES of them ---- */

typedef struct sq3_lanes {
    sq_floats x, y, z;
} sq3_lanes;

SQ_INLINE sq3_lanes sq3_transpose(const sq_four rows[SQ_LANES]) {
#if defined(__AVX2__)
    const __m256 first = _mm256_set_m128(rows[4], rows[0]);
    const __m256 second = _mm256_set_m128(rows[5], rows[1]);
    const __m256 third = _mm256_set_m128(rows[6], rows[2]);
    const __m256 fourth = _mm256_set_m128(rows[7], rows[3]);
    const __m256 xy_front = _mm256_unpacklo_ps(first, second);
    const __m256 xy_back = _mm256_unpacklo_ps(third, fourth);
    return (sq3_lanes){_mm256_shuffle_ps(xy_front, xy_back, 0x44),
                       _mm256_shuffle_ps(xy_front, xy_back, 0xee),
                       _mm256_shuffle_ps(_mm256_unpackhi_ps(first, second),
                                         _mm256_unpackhi_ps(third, fourth), 0x44)};
#else
    return (sq3_lanes){{rows[0][0], rows[1][0], rows[2][0], rows[3][0]},
                       {rows[0][1], rows[1][1], rows[2][1], rows[3][1]},
                       {rows[0][2], rows[1][2], rows[2][2], rows[3][2]}};
#endif
}

/* The other way, with zero for padding. */
SQ_INLINE void sq3_untranspose(sq3_lanes a, sq_four rows[SQ_LANES]) {
#if defined(__AVX2__)
    const __m256 xy[2] = {_mm256_unpacklo_ps(a.x, a.y), _mm256_unpackhi_ps(a.x, a.y)};
    const __m256 z[2] = {_mm256_unpacklo_ps(a.z, sq_splat(0.0f)),
                         _mm256_unpackhi_ps(a.z, sq_splat(0.0f))};
    const __m256 both[4] = {
        _mm256_shuffle_ps(xy[0], z[0], 0x44), _mm256_shuffle_ps(xy[0], z[0], 0xee),
        _mm256_shuffle_ps(xy[1], z[1], 0x44), _mm256_shuffle_ps(xy[1], z[1], 0xee)};
    for (uint32_t lane = 0; lane < 4; lane++) {
        rows[lane] = _mm256_castps256_ps128(both[lane]);
        rows[lane + 4] = _mm256_extractf128_ps(both[lane], 1);
    }
#else
    for (uint32_t lane = 0; lane < SQ_LANES; lane++) {
        rows[lane] = (sq_four){a.x[lane], a.y[lane], a.z[lane], 0.0f};
    }
#endif
}

/* The lanes of `padded`, an expression that gives the vector for each `lane`. */
#define SQ3_GATHER(padded)                                                                         \
    __extension__({                                                                                \
        sq_four gathered[SQ_LANES];                                                                \
        _Pragma("GCC unroll 8") for (uint32_t lane = 0; lane < SQ_LANES; lane++) {                 \
            gathered[lane] = (padded);                                                             \
        }                                                                                          \
        sq3_transpose(gathered);                                                                   \
    })

SQ_INLINE sq3_lanes sq3_lanes_add(sq3_lanes a, sq3_lanes b) {
    return (sq3_lanes){a.x + b.x, a.y + b.y, a.z + b.z};
}

SQ_INLINE sq3_lanes sq3_lanes_sub(sq3_lanes a, sq3_lanes b) {
    return (sq3_lanes){a.x - b.x, a.y - b.y, a.z - b.z};
}

SQ_INLINE sq3_lanes sq3_lanes_scale(sq3_lanes a, sq_floats factor) {
    return (sq3_lanes){a.x * factor, a.y * factor, a.z * factor};
}

SQ_INLINE sq3_lanes sq3_lanes_add_scaled(sq3_lanes a, sq3_lanes b, sq_floats factor) {
    return sq3_lanes_add(a, sq3_lanes_scale(b, factor));
}

SQ_INLINE sq_floats sq3_lanes_dot(sq3_lanes a, sq3_lanes b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

SQ_INLINE sq3_lanes sq3_lanes_cross(sq3_lanes a, sq3_lanes b) {
    return (sq3_lanes){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

SQ_INLINE sq3_lanes sq3_lanes_pick(sq_mask condition, sq3_lanes yes, sq3_lanes no) {
    return (sq3_lanes){sq_pick(condition, yes.x, no.x), sq_pick(condition, yes.y, no.y),
                       sq_pick(condition, yes.z, no.z)};
}
