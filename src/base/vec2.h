/* Vectors and boxes. Only + - * / and sqrt, which IEEE 754 makes equal on every machine. */
#pragma once

#include <squidge/base.h>

#include <math.h>

static inline float sq_min(float a, float b) {
    return a < b ? a : b;
}
static inline float sq_max(float a, float b) {
    return a > b ? a : b;
}
/* NaN becomes `low`. */
static inline float sq_clamp(float value, float low, float high) {
    return sq_min(sq_max(value, low), high);
}

static inline sq_vec2 sq_v(float x, float y) {
    return (sq_vec2){x, y};
}
static inline bool sq_equal(sq_vec2 a, sq_vec2 b) {
    return a.x == b.x && a.y == b.y;
}

static inline sq_vec2 sq_add(sq_vec2 a, sq_vec2 b) {
    return sq_v(a.x + b.x, a.y + b.y);
}
static inline sq_vec2 sq_sub(sq_vec2 a, sq_vec2 b) {
    return sq_v(a.x - b.x, a.y - b.y);
}
static inline sq_vec2 sq_scale(sq_vec2 a, float s) {
    return sq_v(a.x * s, a.y * s);
}
static inline sq_vec2 sq_add_scaled(sq_vec2 a, sq_vec2 b, float s) {
    return sq_v(a.x + b.x * s, a.y + b.y * s);
}
static inline sq_vec2 sq_lerp(sq_vec2 a, sq_vec2 b, float t) {
    return sq_add_scaled(a, sq_sub(b, a), t);
}
static inline float sq_dot(sq_vec2 a, sq_vec2 b) {
    return a.x * b.x + a.y * b.y;
}
static inline float sq_cross(sq_vec2 a, sq_vec2 b) {
    return a.x * b.y - a.y * b.x;
}
static inline float sq_length_squared(sq_vec2 a) {
    return sq_dot(a, a);
}
static inline float sq_length(sq_vec2 a) {
    return sqrtf(sq_dot(a, a));
}
static inline float sq_distance(sq_vec2 a, sq_vec2 b) {
    return sq_length(sq_sub(a, b));
}
static inline sq_vec2 sq_left(sq_vec2 a) {
    return sq_v(-a.y, a.x);
}
/* Outward, for an edge of a counter-clockwise outline. */
static inline sq_vec2 sq_right(sq_vec2 a) {
    return sq_v(a.y, -a.x);
}

/* `turn` is (cos, sin) of the angle. */
static inline sq_vec2 sq_rotate(sq_vec2 a, sq_vec2 turn) {
    return sq_v(a.x * turn.x - a.y * turn.y, a.x * turn.y + a.y * turn.x);
}

static inline sq_vec2 sq_unit_or(sq_vec2 a, sq_vec2 fallback) {
    const float length = sq_length(a);
    return length > 1e-12f ? sq_v(a.x / length, a.y / length) : fallback;
}

static inline sq_vec2 sq_shorten(sq_vec2 a, float longest) {
    const float squared = sq_length_squared(a);
    return squared > longest * longest ? sq_scale(a, longest / sqrtf(squared)) : a;
}

static inline sq_box sq_box_empty(void) {
    return (sq_box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}
static inline sq_box sq_box_of(sq_vec2 a, sq_vec2 b) {
    return (sq_box){{sq_min(a.x, b.x), sq_min(a.y, b.y)}, {sq_max(a.x, b.x), sq_max(a.y, b.y)}};
}
static inline sq_box sq_box_union(sq_box a, sq_box b) {
    return (sq_box){{sq_min(a.min.x, b.min.x), sq_min(a.min.y, b.min.y)},
                    {sq_max(a.max.x, b.max.x), sq_max(a.max.y, b.max.y)}};
}
static inline sq_box sq_box_with(sq_box box, sq_vec2 point) {
    return sq_box_union(box, (sq_box){point, point});
}
static inline sq_box sq_box_grow(sq_box box, float margin) {
    return (sq_box){{box.min.x - margin, box.min.y - margin},
                    {box.max.x + margin, box.max.y + margin}};
}
static inline sq_box sq_box_around(sq_vec2 point, float margin) {
    return sq_box_grow((sq_box){point, point}, margin);
}
static inline sq_vec2 sq_box_size(sq_box box) {
    return sq_sub(box.max, box.min);
}
static inline float sq_box_longer_side(sq_box box) {
    return sq_max(box.max.x - box.min.x, box.max.y - box.min.y);
}
static inline sq_vec2 sq_box_center(sq_box box) {
    return sq_lerp(box.min, box.max, 0.5f);
}
static inline bool sq_box_overlaps(sq_box a, sq_box b) {
    return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}
static inline bool sq_box_contains(sq_box box, sq_vec2 point) {
    return sq_box_overlaps(box, (sq_box){point, point});
}

static inline sq_box sq_box_of_points(const sq_vec2 *points, uint32_t count) {
    sq_box box = sq_box_empty();
    for (uint32_t i = 0; i < count; i++) {
        box = sq_box_with(box, points[i]);
    }
    return box;
}
