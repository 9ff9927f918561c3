#include "view/curves.h"

void sq_add_curve(sq_path *path, const sq_vec2 points[4]) {
    const sq_vec2 span = sq_sub(points[2], points[1]);
    const float length = sq_length(span);
    /* A long neighbour must not throw a short span into a loop. */
    const sq_vec2 leaving = sq_shorten(sq_scale(sq_sub(points[2], points[0]), 0.5f), 1.3f * length);
    const sq_vec2 arriving =
        sq_shorten(sq_scale(sq_sub(points[3], points[1]), 0.5f), 1.3f * length);
    const sq_vec2 first_bend = sq_sub(leaving, span);
    const sq_vec2 last_bend = sq_sub(span, arriving);
    const float bulge =
        sq_max(fabsf(sq_cross(first_bend, span)), fabsf(sq_cross(last_bend, span))) /
        sq_max(length, 1e-3f);
    const uint32_t steps = (uint32_t)sq_clamp(1.0f + sqrtf(bulge), 1.0f, 12.0f);
    for (uint32_t i = 0; i < steps; i++) {
        const float t = (float)i / (float)steps;
        SQ_PUSH(*path, sq_add_scaled(sq_add_scaled(points[1], span, t),
                                     sq_lerp(first_bend, last_bend, t), t * (1.0f - t)));
    }
}

float sq_distance_out(const sq_path *contour, sq_vec2 from, sq_vec2 way) {
    float nearest = INFINITY;
    bool inside = false;
    for (uint32_t i = 0; i < contour->count; i++) {
        const sq_vec2 a = sq_sub(contour->items[i], from);
        const sq_vec2 b = sq_sub(contour->items[i + 1 < contour->count ? i + 1 : 0], from);
        const float side_a = sq_cross(way, a);
        const float side_b = sq_cross(way, b);
        const float distance = (side_a > 0.0f) != (side_b > 0.0f)
                                   ? sq_dot(sq_lerp(a, b, side_a / (side_a - side_b)), way)
                                   : 0.0f;
        if (distance > 0.0f) {
            inside = !inside;
            nearest = sq_min(nearest, distance);
        }
    }
    return inside ? nearest : 0.0f;
}
