/* Measures of a body's shape. */
#pragma once

#include "base/vec2_lanes.h"
#include "engine/kernels/kernels.h"

typedef struct edge_lanes {
    sq_vecs a, b;
    sq_mask real; /* false past the last edge */
} edge_lanes;

SQ_INLINE edge_lanes load_edges(const sq_edge_view *view, uint32_t first, uint32_t left) {
    if (!view->edges) {
        const sq_vecs starts = sq_load_vecs(view->position + first, left);
        return (edge_lanes){starts,
                            sq_next_in_ring(view->position, first, left, view->count, starts),
                            sq_first_lanes(left)};
    }
    uint32_t starts[SQ_LANES];
    uint32_t ends[SQ_LANES];
#pragma GCC unroll 8
    for (uint32_t i = 0; i < SQ_LANES; i++) {
        const sq_edge edge = view->edges[i < left ? first + i : first];
        starts[i] = edge.a;
        ends[i] = edge.b;
    }
    return (edge_lanes){sq_gather(view->position, starts), sq_gather(view->position, ends),
                        sq_first_lanes(left)};
}

static sq_box bounds(const sq_vec2 *points, uint32_t count) {
    const sq_vecs first = sq_splat_vec(points[0]);
    sq_vecs low = first;
    sq_vecs high = first;
    SQ_FOR_VECTORS(count, {
        const sq_vecs some =
            sq_pick_vecs(sq_first_lanes(left), sq_load_vecs(points + i, left), first);
        low = (sq_vecs){sq_lesser(low.x, some.x), sq_lesser(low.y, some.y)};
        high = (sq_vecs){sq_greater(high.x, some.x), sq_greater(high.y, some.y)};
    })
    return (sq_box){{-sq_highest(-low.x), -sq_highest(-low.y)},
                    {sq_highest(high.x), sq_highest(high.y)}};
}

static float extent_along(const sq_vec2 *points, uint32_t count, sq_vec2 axis) {
    sq_floats furthest = sq_splat(-INFINITY);
    SQ_FOR_VECTORS(count, {
        const sq_floats along = sq_dots(sq_load_vecs(points + i, left), sq_splat_vec(axis));
        furthest = sq_greater(furthest, sq_pick(sq_first_lanes(left), along, furthest));
    })
    return sq_highest(furthest);
}

/* Measuring from a point of the body keeps the terms small far from the origin. */
SQ_INLINE sq_outline_size size_of_outline(const sq_edge_view *outline) {
    const sq_vecs origin = sq_splat_vec(outline->position[0]);
    sq_sum twice_area = {0};
    sq_sum squares = {0};
    SQ_FOR_VECTORS(outline->count, {
        const edge_lanes edges = load_edges(outline, i, left);
        const sq_vecs span = sq_minus(edges.b, edges.a);
        sq_add_to_sum(&twice_area,
                      sq_only(edges.real, sq_crosses(sq_minus(edges.a, origin), span)));
        sq_add_to_sum(&squares, sq_only(edges.real, sq_dots(span, span)));
    })
    return (sq_outline_size){0.5f * sq_total(&twice_area), sq_total(&squares)};
}

static sq_outline_size measure_outline(const sq_edge_view *outline) {
    return size_of_outline(outline);
}

static bool is_star_shaped(const sq_edge_view *outline, sq_vec2 middle, float clear) {
    sq_mask dented = {0};
    sq_sum half_turns = {0};
    SQ_FOR_VECTORS(outline->count, {
        const edge_lanes edges = load_edges(outline, i, left);
        const sq_vecs a = sq_minus(edges.a, sq_splat_vec(middle));
        const sq_vecs b = sq_minus(edges.b, sq_splat_vec(middle));
        const sq_vecs span = sq_minus(b, a);
        const sq_floats swept = sq_crosses(a, b);
        dented |=
            edges.real & ((swept <= 0.0f) | (swept * swept < clear * clear * sq_dots(span, span)));
        sq_add_to_sum(&half_turns,
                      sq_only(edges.real & ((a.y > 0.0f) ^ (b.y > 0.0f)), sq_splat(1.0f)));
    })
    return sq_bits(dented) == 0 && sq_total(&half_turns) == 2.0f;
}

static uint32_t find_crushed(const sq_cell *cells, uint32_t count, const sq_vec2 *points,
                             float share) {
    for (uint32_t first = 0; first < count; first += SQ_LANES) {
        uint32_t corners[3][SQ_LANES];
        sq_floats rest_area = {0};
#pragma GCC unroll 8
        for (uint32_t i = 0; i < SQ_LANES; i++) {
            const sq_cell *cell = &cells[first + i < count ? first + i : first];
            corners[0][i] = cell->corners[0];
            corners[1][i] = cell->corners[1];
            corners[2][i] = cell->corners[2];
            rest_area[i] = cell->rest_area;
        }
        const sq_vecs start = sq_gather(points, corners[0]);
        const sq_floats area = 0.5f * sq_crosses(sq_minus(sq_gather(points, corners[1]), start),
                                                 sq_minus(sq_gather(points, corners[2]), start));
        uint32_t crushed = sq_bits(area < share * rest_area);
        if (crushed) {
            return first + sq_take_lane(&crushed);
        }
    }
    return count;
}
