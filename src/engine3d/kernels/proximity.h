/* The nearest points of a point and a face, and of two edges. */
#pragma once

#include "engine3d/kernels/kernels.h"
#include "engine3d/tolerances.h"

/* Both come down to the shortest `offset - s * first - t * second`, for s and t in a triangle or in
 * a square. */
typedef struct feature_spans {
    sq3_lanes offset, first, second;
} feature_spans;

typedef struct nearest_lanes {
    sq_floats s, t;
    sq_mask inner;
} nearest_lanes;

SQ_INLINE sq3_lanes separation(const feature_spans *it, nearest_lanes at) {
    return sq3_lanes_add_scaled(sq3_lanes_add_scaled(it->offset, it->first, -at.s), it->second,
                                -at.t);
}

typedef struct span_products {
    sq_floats ff, fs, ss, of, os;
} span_products;

SQ_INLINE span_products products_of(const feature_spans *it) {
    return (span_products){
        sq3_lanes_dot(it->first, it->first), sq3_lanes_dot(it->first, it->second),
        sq3_lanes_dot(it->second, it->second), sq3_lanes_dot(it->offset, it->first),
        sq3_lanes_dot(it->offset, it->second)};
}

/* 0 / 0 gives 0. */
SQ_INLINE sq_floats share_of(sq_floats part, sq_floats whole) {
    return sq_between(part / whole, 0.0f, 1.0f);
}

SQ_INLINE nearest_lanes nearest_in_triangle(const feature_spans *it) {
    const span_products p = products_of(it);
    const sq_floats per_area = 1.0f / (p.ff * p.ss - p.fs * p.fs);
    const sq_floats s = (p.of * p.ss - p.os * p.fs) * per_area;
    const sq_floats t = (p.os * p.ff - p.of * p.fs) * per_area;
    const sq_mask inner = (s >= 0.0f) & (t >= 0.0f) & (s + t <= 1.0f);

    /* Otherwise the best of the three sides, by squared distance less that to the first corner. */
    const sq_floats on_first = share_of(p.of, p.ff);
    const sq_floats on_second = share_of(p.os, p.ss);
    const sq_floats far_toward = p.os - p.of + p.ff - p.fs;
    const sq_floats far_length = p.ff - 2.0f * p.fs + p.ss;
    const sq_floats on_far = share_of(far_toward, far_length);
    const sq_floats by_first = on_first * (on_first * p.ff - 2.0f * p.of);
    const sq_floats by_second = on_second * (on_second * p.ss - 2.0f * p.os);
    const sq_floats by_far =
        p.ff - 2.0f * p.of + on_far * (on_far * far_length - 2.0f * far_toward);
    const sq_mask first = by_first <= by_second;
    const sq_mask far = by_far < sq_lesser(by_first, by_second);
    return (nearest_lanes){sq_pick(inner, s, sq_pick(far, 1.0f - on_far, sq_only(first, on_first))),
                           sq_pick(inner, t, sq_pick(far, on_far, sq_only(~first, on_second))),
                           inner};
}

SQ_INLINE nearest_lanes nearest_in_square(const feature_spans *it) {
    const span_products p = products_of(it);
    const sq_floats unbound = share_of(p.of * p.ss - p.os * p.fs, p.ff * p.ss - p.fs * p.fs);
    const sq_floats t = share_of(p.os - unbound * p.fs, p.ss);
    const sq_floats s = share_of(p.of - t * p.fs, p.ff);
    return (nearest_lanes){s, t, (s > 0.0f) & (s < 1.0f) & (t > 0.0f) & (t < 1.0f)};
}

/* Of positions or of velocities. For a point and a face, the point comes first. */
SQ_INLINE feature_spans gather_spans(const sq3_proximity_query *query, sq3_pairing pairing,
                                     const sq_keyed *pairs, const sq_four *a, const sq_four *b) {
#define A(corner) a[query->corners_a[pairs[lane].key].corners[corner]]
#define B(corner) b[query->corners_b[pairs[lane].value].corners[corner]]
    if (pairing == SQ3_POINT_FACE) {
        return (feature_spans){SQ3_GATHER(A(0) - B(0)), SQ3_GATHER(B(1) - B(0)),
                               SQ3_GATHER(B(2) - B(0))};
    }
    if (pairing == SQ3_FACE_POINT) {
        return (feature_spans){SQ3_GATHER(B(0) - A(0)), SQ3_GATHER(A(1) - A(0)),
                               SQ3_GATHER(A(2) - A(0))};
    }
    return (feature_spans){SQ3_GATHER(A(0) - B(0)), SQ3_GATHER(A(0) - A(1)),
                           SQ3_GATHER(B(1) - B(0))};
#undef A
#undef B
}

SQ_INLINE sq_four weights_of(sq3_pairing pairing, float s, float t) {
    if (pairing == SQ3_EDGE_EDGE) {
        return (sq_four){1.0f - s, s, 1.0f - t, t};
    }
    return pairing == SQ3_POINT_FACE ? (sq_four){1.0f, 1.0f - s - t, s, t}
                                     : (sq_four){1.0f - s - t, s, t, 1.0f};
}

SQ_INLINE uint32_t find_in_lanes(const sq3_proximity_query *query, sq3_pairing pairing,
                                 const sq_keyed *pairs, uint32_t first, uint32_t left,
                                 sq3_proximity *found) {
    const feature_spans spans =
        gather_spans(query, pairing, pairs, query->position_a, query->position_b);
    const nearest_lanes at =
        pairing == SQ3_EDGE_EDGE ? nearest_in_square(&spans) : nearest_in_triangle(&spans);
    const sq3_lanes apart = separation(&spans, at);
    const sq_floats distance = sq_root(sq3_lanes_dot(apart, apart));
    const sq_mask in_range =
        sq_first_lanes(left) & (distance < query->reach + query->seconds * query->closing_limit);
    if (sq_bits(in_range) == 0) {
        return 0;
    }
    const sq3_lanes normal =
        sq3_lanes_scale(apart, 1.0f / sq_greater(distance, sq_splat(SQ3_MIN_LENGTH)));
    const feature_spans rates =
        gather_spans(query, pairing, pairs, query->velocity_a, query->velocity_b);
    const sq_floats closing =
        sq_greater(-sq3_lanes_dot(separation(&rates, at), normal), sq_splat(0.0f));

    uint32_t count = 0;
    for (uint32_t bits = sq_bits(in_range & (distance < query->reach + query->seconds * closing));
         bits;) {
        const uint32_t lane = sq_take_lane(&bits);
        const sq_four toward_first = {normal.x[lane], normal.y[lane], normal.z[lane], 0.0f};
        found[count++] = (sq3_proximity){pairing == SQ3_FACE_POINT ? -toward_first : toward_first,
                                         weights_of(pairing, at.s[lane], at.t[lane]),
                                         distance[lane], first + lane, at.inner[lane] != 0};
    }
    return count;
}

SQ_INLINE uint32_t find_all(const sq3_proximity_query *query, sq3_pairing pairing,
                            const sq_keyed *pairs, sq_range run, sq3_proximity *found) {
    uint32_t total = 0;
    for (uint32_t first = run.first; first < sq_end(run); first += SQ_LANES) {
        const uint32_t left = sq_end(run) - first;
        sq_keyed last[SQ_LANES];
        for (uint32_t lane = 0; left < SQ_LANES && lane < SQ_LANES; lane++) {
            last[lane] = pairs[first + (lane < left ? lane : 0)];
        }
        total += find_in_lanes(query, pairing, left < SQ_LANES ? last : pairs + first, first, left,
                               found + total);
    }
    return total;
}

/* Each pairing gets a loop of its own. */
static uint32_t find_proximities(const sq3_proximity_query *given, const sq_keyed *pairs,
                                 sq_range run, sq3_proximity *found) {
    const sq3_proximity_query query = *given;
    if (query.pairing == SQ3_POINT_FACE) {
        return find_all(&query, SQ3_POINT_FACE, pairs, run, found);
    }
    return query.pairing == SQ3_FACE_POINT ? find_all(&query, SQ3_FACE_POINT, pairs, run, found)
                                           : find_all(&query, SQ3_EDGE_EDGE, pairs, run, found);
}
