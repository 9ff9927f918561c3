/* Takes points out of a polygon, the least missed first. */
#include "base/box_tree.h"
#include "base/polygon.h"
#include "base/segment.h"

enum {
    ROUNDS = 10
};

typedef struct corner {
    uint32_t before, after; /* its neighbours among those that are left */
    bool dropped;
} corner;

typedef struct simplifier {
    const sq_allocator *heap;

    const sq_vec2 *points;
    corner *corners;
    sq_box_tree tree; /* of all the points */
    sq_indices found;
} simplifier;

/* How far the boundary would be from any of the points that it first had there. */
static float error_without(const simplifier *work, sq_range loop, uint32_t index) {
    const corner around = work->corners[index];
    float error = 0.0f;
    for (uint32_t i = sq_next_in_loop(loop, around.before); i != around.after;
         i = sq_next_in_loop(loop, i)) {
        error = sq_max(error, sq_segment_distance(work->points[i], work->points[around.before],
                                                  work->points[around.after]));
    }
    return error;
}

/* The short cut crosses nothing exactly if no other point lies in the triangle that it cuts off. */
static bool is_free_to_drop(simplifier *work, uint32_t index) {
    const corner around = work->corners[index];
    const sq_vec2 ear[3] = {work->points[around.before], work->points[index],
                            work->points[around.after]};
    sq_box_tree_query(work->heap, &work->tree, sq_box_of_points(ear, 3), &work->found);
    for (uint32_t k = 0; k < work->found.count; k++) {
        const uint32_t other = work->found.items[k];
        const double turns[3] = {sq_turn(ear[0], ear[1], work->points[other]),
                                 sq_turn(ear[1], ear[2], work->points[other]),
                                 sq_turn(ear[2], ear[0], work->points[other])};
        const bool inside = (turns[0] >= 0.0 && turns[1] >= 0.0 && turns[2] >= 0.0) ||
                            (turns[0] <= 0.0 && turns[1] <= 0.0 && turns[2] <= 0.0);
        if (inside && !work->corners[other].dropped && other != index && other != around.before &&
            other != around.after) {
            return false;
        }
    }
    return true;
}

static void simplify_loop(simplifier *work, sq_range loop, float tolerance, float shortest) {
    uint32_t left = loop.count;
    for (uint32_t round = 1; round <= 2 * ROUNDS; round++) {
        /* The bar rises round by round: first to the tolerance, then further for short edges only.
         */
        const float rising = (float)round / ROUNDS;
        const float bar =
            round <= ROUNDS ? tolerance * rising * rising : tolerance + shortest * (rising - 1.0f);
        for (uint32_t i = loop.first; i < sq_end(loop) && left > 3; i++) {
            corner *here = &work->corners[i];
            const float edge = sq_min(sq_distance(work->points[i], work->points[here->before]),
                                      sq_distance(work->points[i], work->points[here->after]));
            if (!here->dropped && (round <= ROUNDS || edge < shortest) &&
                error_without(work, loop, i) <= bar && is_free_to_drop(work, i)) {
                work->corners[here->before].after = here->after;
                work->corners[here->after].before = here->before;
                here->dropped = true;
                left--;
            }
        }
    }
}

void sq_simplify_polygon(sq_polygon *polygon, float tolerance, float shortest) {
    simplifier work = {.heap = polygon->heap,
                       .points = polygon->points.items,
                       .corners =
                           sq_allocate_in(polygon->heap, polygon->points.count, sizeof(corner))};
    for (uint32_t k = 0; k < polygon->loops.count; k++) {
        const sq_range loop = polygon->loops.items[k];
        for (uint32_t i = loop.first; i < sq_end(loop); i++) {
            work.corners[i].after = sq_next_in_loop(loop, i);
            work.corners[work.corners[i].after].before = i;
            sq_box_tree_add(polygon->heap, &work.tree, sq_box_around(work.points[i], 0.0f), i);
        }
    }
    sq_box_tree_build(polygon->heap, &work.tree);
    sq_polygon plain = {.heap = polygon->heap};
    for (uint32_t k = 0; k < polygon->loops.count; k++) {
        const sq_range loop = polygon->loops.items[k];
        simplify_loop(&work, loop, tolerance, shortest);
        for (uint32_t i = loop.first; i < sq_end(loop); i++) {
            if (!work.corners[i].dropped) {
                SQ_PUSH_IN(polygon->heap, plain.points, work.points[i]);
            }
        }
        sq_close_loop(&plain);
    }
    sq_free_polygon(polygon);
    *polygon = plain;
    sq_box_tree_free(polygon->heap, &work.tree);
    sq_free_in(polygon->heap, work.found.items);
    sq_free_in(polygon->heap, work.corners);
}
