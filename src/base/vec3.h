/* Vectors and boxes in three dimensions. */
#pragma once

#include "base/vec2.h"

#include <squidge3d/world.h>

static inline sq_vec3 sq3_v(float x, float y, float z) {
    return (sq_vec3){x, y, z};
}

static inline sq_vec3 sq3_from_plane(sq_vec2 a) {
    return sq3_v(a.x, a.y, 0.0f);
}

static inline sq_vec3 sq3_add(sq_vec3 a, sq_vec3 b) {
    return sq3_v(a.x + b.x, a.y + b.y, a.z + b.z);
}

static inline sq_vec3 sq3_sub(sq_vec3 a, sq_vec3 b) {
    return sq3_v(a.x - b.x, a.y - b.y, a.z - b.z);
}

static inline sq_vec3 sq3_scale(sq_vec3 a, float factor) {
    return sq3_v(a.x * factor, a.y * factor, a.z * factor);
}

static inline sq_vec3 sq3_add_scaled(sq_vec3 a, sq_vec3 b, float factor) {
    return sq3_add(a, sq3_scale(b, factor));
}

static inline sq_vec3 sq3_lerp(sq_vec3 a, sq_vec3 b, float share) {
    return sq3_add_scaled(a, sq3_sub(b, a), share);
}

static inline float sq3_dot(sq_vec3 a, sq_vec3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline sq_vec3 sq3_cross(sq_vec3 a, sq_vec3 b) {
    return sq3_v(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline float sq3_length(sq_vec3 a) {
    return sqrtf(sq3_dot(a, a));
}

static inline float sq3_distance(sq_vec3 a, sq_vec3 b) {
    return sq3_length(sq3_sub(a, b));
}

/* `otherwise` stands in for a vector too short to have a direction. */
static inline sq_vec3 sq3_unit_or(sq_vec3 a, sq_vec3 otherwise) {
    const float length = sq3_length(a);
    return length > 1e-15f ? sq3_scale(a, 1.0f / length) : otherwise;
}

static inline sq_vec3 sq3_unit(sq_vec3 a) {
    return sq3_unit_or(a, sq3_v(0.0f, 1.0f, 0.0f));
}

static inline sq_vec3 sq3_limit(sq_vec3 a, float longest) {
    const float length = sq3_length(a);
    return length > longest ? sq3_scale(a, longest / length) : a;
}

/* Each part, to within `limit` of zero. */
static inline sq_vec3 sq3_clamp(sq_vec3 a, float limit) {
    return sq3_v(sq_clamp(a.x, -limit, limit), sq_clamp(a.y, -limit, limit),
                 sq_clamp(a.z, -limit, limit));
}

/* Twice the triangle's area long, toward the side from which it runs counter-clockwise. */
static inline sq_vec3 sq3_area_normal(sq_vec3 a, sq_vec3 b, sq_vec3 c) {
    return sq3_cross(sq3_sub(b, a), sq3_sub(c, a));
}

static inline float sq3_along(sq_vec3 a, uint32_t axis) {
    return (const float[]){a.x, a.y, a.z}[axis];
}

static inline sq3_box sq3_empty_box(void) {
    return (sq3_box){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
}

static inline sq3_box sq3_box_union(sq3_box a, sq3_box b) {
    return (sq3_box){
        {sq_min(a.min.x, b.min.x), sq_min(a.min.y, b.min.y), sq_min(a.min.z, b.min.z)},
        {sq_max(a.max.x, b.max.x), sq_max(a.max.y, b.max.y), sq_max(a.max.z, b.max.z)}};
}

static inline sq3_box sq3_box_with(sq3_box box, sq_vec3 point) {
    return sq3_box_union(box, (sq3_box){point, point});
}

static inline sq3_box sq3_box_of_points(const sq_vec3 *points, uint32_t count) {
    sq3_box box = sq3_empty_box();
    for (uint32_t i = 0; i < count; i++) {
        box = sq3_box_with(box, points[i]);
    }
    return box;
}

static inline sq3_box sq3_box_grown(sq3_box box, float margin) {
    const sq_vec3 all_round = {margin, margin, margin};
    return (sq3_box){sq3_sub(box.min, all_round), sq3_add(box.max, all_round)};
}

static inline bool sq3_boxes_overlap(sq3_box a, sq3_box b) {
    return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y &&
           a.min.z <= b.max.z && b.min.z <= a.max.z;
}

static inline sq_vec3 sq3_box_center(sq3_box box) {
    return sq3_lerp(box.min, box.max, 0.5f);
}

/* Bits 0, 1 and 2 choose the high side along x, y and z. */
static inline sq_vec3 sq3_box_corner(sq3_box box, uint32_t bits) {
    return sq3_v(bits & 1u ? box.max.x : box.min.x, bits & 2u ? box.max.y : box.min.y,
                 bits & 4u ? box.max.z : box.min.z);
}

static inline sq_vec3 sq3_nearest_in_box(sq3_box box, sq_vec3 point) {
    return sq3_v(sq_clamp(point.x, box.min.x, box.max.x), sq_clamp(point.y, box.min.y, box.max.y),
                 sq_clamp(point.z, box.min.z, box.max.z));
}

static inline float sq3_box_longest_side(sq3_box box) {
    const sq_vec3 size = sq3_sub(box.max, box.min);
    return sq_max(size.x, sq_max(size.y, size.z));
}
