/* Distances and crossings of line segments. */
#pragma once

#include "base/vec2.h"

/* Where along a..b the point is nearest: 0 at a, 1 at b. */
static inline float sq_segment_fraction(sq_vec2 point, sq_vec2 a, sq_vec2 b) {
    const sq_vec2 along = sq_sub(b, a);
    const float squared = sq_length_squared(along);
    return squared > 0.0f ? sq_clamp(sq_dot(sq_sub(point, a), along) / squared, 0.0f, 1.0f) : 0.0f;
}

/* From the nearest point of a..b to the point. */
static inline sq_vec2 sq_segment_offset(sq_vec2 point, sq_vec2 a, sq_vec2 b) {
    return sq_sub(point, sq_lerp(a, b, sq_segment_fraction(point, a, b)));
}

static inline float sq_segment_distance(sq_vec2 point, sq_vec2 a, sq_vec2 b) {
    return sq_length(sq_segment_offset(point, a, b));
}

/* Twice the signed area of a, b, c: positive for a left turn. In double, so the sign is sound. */
static inline double sq_turn(sq_vec2 a, sq_vec2 b, sq_vec2 c) {
    return ((double)b.x - a.x) * ((double)c.y - a.y) - ((double)b.y - a.y) * ((double)c.x - a.x);
}

/* A point on a line counts as right of it, so a path through a joint crosses exactly one side. */
static inline bool sq_segments_cross(sq_vec2 a, sq_vec2 b, sq_vec2 c, sq_vec2 d) {
    return (sq_turn(a, b, c) > 0.0) != (sq_turn(a, b, d) > 0.0) &&
           (sq_turn(c, d, a) > 0.0) != (sq_turn(c, d, b) > 0.0);
}

/* Where a..b crosses c..d, given that it does. */
static inline sq_vec2 sq_crossing_point(sq_vec2 a, sq_vec2 b, sq_vec2 c, sq_vec2 d) {
    const double before = sq_turn(c, d, a);
    return sq_lerp(a, b, (float)(before / (before - sq_turn(c, d, b))));
}

/* An odd number of these over a closed outline puts the point inside. */
static inline bool sq_ray_crosses(sq_vec2 point, sq_vec2 a, sq_vec2 b) {
    return (a.y > point.y) != (b.y > point.y) && (sq_turn(a, b, point) > 0.0) == (b.y > a.y);
}

/* Their bounds overlap, and the box has a corner on each side of the line, or on it. */
static inline bool sq_segment_meets_box(sq_vec2 a, sq_vec2 b, sq_box box) {
    const bool rising = (b.x > a.x) == (b.y > a.y);
    const double first = sq_turn(a, b, rising ? sq_v(box.min.x, box.max.y) : box.min);
    const double second = sq_turn(a, b, rising ? sq_v(box.max.x, box.min.y) : box.max);
    return sq_box_overlaps(sq_box_of(a, b), box) && first * second <= 0.0;
}

static inline float sq_box_distance(sq_box box, sq_vec2 point) {
    return sq_distance(point, sq_v(sq_clamp(point.x, box.min.x, box.max.x),
                                   sq_clamp(point.y, box.min.y, box.max.y)));
}

static inline float sq_segment_box_distance(sq_vec2 a, sq_vec2 b, sq_box box) {
    if (sq_segment_meets_box(a, b, box)) {
        return 0.0f;
    }
    const sq_vec2 corners[4] = {box.min, box.max, {box.min.x, box.max.y}, {box.max.x, box.min.y}};
    float nearest = sq_min(sq_box_distance(box, a), sq_box_distance(box, b));
    for (uint32_t i = 0; i < 4; i++) {
        nearest = sq_min(nearest, sq_segment_distance(corners[i], a, b));
    }
    return nearest;
}
