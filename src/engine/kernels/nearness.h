/* The searches with which contacts are found. */
#pragma once

#include "engine/kernels/outlines.h"

SQ_INLINE sq_mask reaches(const sq_region *region, sq_vecs points) {
    return sq_dots(points, sq_splat_vec(region->axis)) >= region->least;
}

static uint32_t points_in(const sq_vec2 *points, uint32_t count, const sq_region *region,
                          uint32_t *found) {
    uint32_t total = 0;
    SQ_FOR_VECTORS(count, {
        const sq_vecs some = sq_load_vecs(points + i, left);
        total += sq_list_lanes(sq_bits(sq_boxes_overlap(some, some, region->box) &
                                       reaches(region, some) & sq_first_lanes(left)),
                               i, found + total);
    })
    return total;
}

SQ_INLINE void store_gathered(float *x, float *y, const sq_vec2 *values, sq_mask at) {
    uint32_t places[SQ_LANES];
    memcpy(places, &at, sizeof at);
    const sq_vecs gathered = sq_gather(values, places);
    sq_store(x, gathered.x);
    sq_store(y, gathered.y);
}

static void fill_edge_block(const sq_edge_view *view, const uint32_t *chosen, uint32_t count,
                            sq_edge_block *block) {
    block->count = count;
    block->of_ring = !view->edges;
    for (uint32_t lane = 0; lane < count; lane += SQ_LANES) {
        const sq_mask edges = sq_load_words(chosen + lane) & sq_first_lanes(count - lane);
        const int32_t last = (int32_t)view->count - 1;
        sq_mask starts = edges;
        sq_mask ends = (edges + 1) & (edges < last);
        for (uint32_t i = 0; view->edges && i < SQ_LANES; i++) {
            starts[i] = (int32_t)view->edges[edges[i]].a;
            ends[i] = (int32_t)view->edges[edges[i]].b;
        }
        memcpy(block->edge + lane, &edges, sizeof edges);
        store_gathered(block->ax + lane, block->ay + lane, view->position, starts);
        store_gathered(block->bx + lane, block->by + lane, view->position, ends);
        if (block->of_ring) {
            store_gathered(block->before_x + lane, block->before_y + lane, view->position,
                           edges - 1 + ((edges == 0) & (last + 1)));
        }
    }
}

/* Returns the number of blocks. */
static uint32_t edges_in(const sq_edge_view *view, const sq_region *region, sq_edge_block *found) {
    uint32_t chosen[2 * SQ_BLOCK] = {0};
    uint32_t waiting = 0;
    uint32_t blocks = 0;
    SQ_FOR_VECTORS(view->count, {
        const edge_lanes edges = load_edges(view, i, left);
        const sq_vecs low = {sq_lesser(edges.a.x, edges.b.x), sq_lesser(edges.a.y, edges.b.y)};
        const sq_vecs high = {sq_greater(edges.a.x, edges.b.x), sq_greater(edges.a.y, edges.b.y)};
        const sq_mask inside = sq_boxes_overlap(low, high, region->box) &
                               (reaches(region, edges.a) | reaches(region, edges.b));
        waiting += sq_list_lanes(sq_bits(inside & edges.real), i, chosen + waiting);
        if (waiting >= SQ_BLOCK) {
            fill_edge_block(view, chosen, SQ_BLOCK, &found[blocks++]);
            memcpy(chosen, chosen + SQ_BLOCK, sizeof found->edge);
            waiting -= SQ_BLOCK;
        }
    })
    if (waiting > 0) {
        fill_edge_block(view, chosen, waiting, &found[blocks++]);
    }
    return blocks;
}

SQ_INLINE edge_lanes edges_of_block(const sq_edge_block *block, uint32_t lane) {
    return (edge_lanes){{sq_load(block->ax + lane), sq_load(block->ay + lane)},
                        {sq_load(block->bx + lane), sq_load(block->by + lane)},
                        sq_first_lanes(block->count - lane)};
}

/* A point that cannot get round to an edge's face can only meet its end. In a ring the next edge
 * sees to that for `b`, and the one before does for `a`, unless the point is past that one too. */
SQ_INLINE uint32_t near_lanes(const sq_edge_block *block, uint32_t lane, sq_vec2 point,
                              const sq_nearness *search) {
    const edge_lanes edges = edges_of_block(block, lane);
    const sq_vecs span = sq_minus(edges.b, edges.a);
    const sq_vecs from_a = sq_minus(sq_splat_vec(point), edges.a);
    const sq_floats length_squared = sq_dots(span, span);
    /* Distances times the edge's length, which saves a division. */
    const sq_floats along = sq_dots(from_a, span);
    const sq_floats across = sq_crosses(from_a, span);
    const sq_floats past = sq_lesser(along, sq_greater(along - length_squared, sq_splat(0.0f)));
    sq_mask near = edges.real &
                   (across * across + past * past < search->range * search->range * length_squared);
    if (block->of_ring) {
        const sq_vecs before = {sq_load(block->before_x + lane), sq_load(block->before_y + lane)};
        near &= (past * past <= search->slack * search->slack * length_squared) |
                ((past < 0.0f) & (sq_dots(from_a, sq_minus(edges.a, before)) >= 0.0f));
    }
    return sq_bits(near);
}

static uint32_t edges_near(const sq_edge_block *restrict block, const uint32_t *points,
                           uint32_t count, const sq_nearness *search, uint32_t *restrict found) {
    const sq_nearness within = *search;
    uint32_t total = 0;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t bits = 0;
        for (uint32_t lane = 0; lane < SQ_BLOCK && (lane == 0 || lane < block->count);
             lane += SQ_LANES) {
            bits |= near_lanes(block, lane, within.position[points[i]], &within) << lane;
        }
        for (uint32_t lane = 0; lane < SQ_BLOCK; lane += SQ_LANES) {
            total += sq_list_lanes(bits >> lane, SQ_BLOCK * i + lane, found + total);
        }
    }
    return total;
}

/* Whether two points are on one side of a line, by more than rounding could account for. */
SQ_INLINE sq_mask plainly_beside(sq_vecs span, sq_vecs first, sq_vecs second) {
    const sq_floats heights[2] = {sq_crosses(span, first), sq_crosses(span, second)};
    const sq_floats doubt =
        SQ_CROSS_ROUNDING * (sq_dots(span, span) + sq_dots(first, first) + sq_dots(second, second));
    return (sq_lesser(heights[0], heights[1]) > doubt) |
           (sq_greater(heights[0], heights[1]) < -doubt);
}

static uint64_t edges_across(const sq_edge_block *first, const sq_edge_block *second) {
    uint64_t bits = 0;
    for (uint32_t lane = 0; lane < second->count; lane += SQ_LANES) {
        const edge_lanes edges = edges_of_block(second, lane);
        for (uint32_t i = 0; i < first->count; i++) {
            const sq_vecs start = sq_splat_vec(sq_v(first->ax[i], first->ay[i]));
            const sq_vecs end = sq_splat_vec(sq_v(first->bx[i], first->by[i]));
            const sq_mask apart = plainly_beside(sq_minus(end, start), sq_minus(edges.a, start),
                                                 sq_minus(edges.b, start)) |
                                  plainly_beside(sq_minus(edges.b, edges.a),
                                                 sq_minus(start, edges.a), sq_minus(end, edges.a));
            bits |= (uint64_t)sq_bits(edges.real & ~apart) << (SQ_BLOCK * i + lane);
        }
    }
    return bits;
}
