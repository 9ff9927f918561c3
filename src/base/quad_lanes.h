/* Records of four floats, to and from lanes of their first, second, third and fourth. */
#pragma once

#include "base/vec2_lanes.h"

typedef struct sq_quads {
    sq_vecs front, back;
} sq_quads;

SQ_INLINE sq_four sq_load_quad(const void *records, size_t index) {
    sq_four quad;
    memcpy(&quad, (const char *)records + index * sizeof quad, sizeof quad);
    return quad;
}

/* Of four by four floats, in each half of a wide register. It is its own inverse. */
SQ_INLINE sq_quads sq_transpose_quads(sq_floats a, sq_floats b, sq_floats c, sq_floats d) {
    const sq_woven first = sq_weave((sq_vecs){a, c});
    const sq_woven second = sq_weave((sq_vecs){b, d});
    const sq_woven front = sq_weave((sq_vecs){first.low, second.low});
    const sq_woven back = sq_weave((sq_vecs){first.high, second.high});
    return (sq_quads){{front.low, front.high}, {back.low, back.high}};
}

/* The lanes of the records at `index`, an expression for each `lane`. */
#if defined(__AVX2__)
#define SQ_QUAD_ROW(records, index, row)                                                           \
    _mm256_set_m128(SQ_QUAD_IN_LANE(records, index, (row) + 4),                                    \
                    SQ_QUAD_IN_LANE(records, index, row))
#else
#define SQ_QUAD_ROW SQ_QUAD_IN_LANE
#endif
#define SQ_QUAD_IN_LANE(records, index, which)                                                     \
    __extension__({                                                                                \
        const uint32_t lane = (which);                                                             \
        sq_load_quad(records, index);                                                              \
    })
#define SQ_GATHER_QUADS(records, index)                                                            \
    sq_transpose_quads(SQ_QUAD_ROW(records, index, 0), SQ_QUAD_ROW(records, index, 1),             \
                       SQ_QUAD_ROW(records, index, 2), SQ_QUAD_ROW(records, index, 3))

SQ_INLINE sq_quads sq_load_quads(const void *records) {
    return SQ_GATHER_QUADS(records, lane);
}

SQ_INLINE void sq_store_quads(void *records, sq_quads lanes) {
    const sq_quads turned =
        sq_transpose_quads(lanes.front.x, lanes.front.y, lanes.back.x, lanes.back.y);
    const sq_floats rows[4] = {turned.front.x, turned.front.y, turned.back.x, turned.back.y};
    _Pragma("GCC unroll 4") for (size_t row = 0; row < 4; row++) {
#if defined(__AVX2__)
        _mm256_storeu2_m128((float *)records + 4 * (row + 4), (float *)records + 4 * row,
                            rows[row]);
#else
        sq_store((float *)records + 4 * row, rows[row]);
#endif
    }
}
