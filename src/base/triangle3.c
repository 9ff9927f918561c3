#include "base/triangle3.h"

float sq3_nearest_share(sq_vec3 point, sq_vec3 a, sq_vec3 b) {
    const sq_vec3 span = sq3_sub(b, a);
    return sq_clamp(sq3_dot(sq3_sub(point, a), span) / sq3_dot(span, span), 0.0f, 1.0f);
}

/* Of the point's projection on the triangle's plane; NaN if it has none. */
static sq_vec3 barycentric(sq_vec3 point, sq_vec3 a, sq_vec3 b, sq_vec3 c) {
    const sq_vec3 normal = sq3_area_normal(a, b, c);
    const float whole = sq3_dot(normal, normal);
    const float at_b = sq3_dot(sq3_area_normal(a, point, c), normal) / whole;
    const float at_c = sq3_dot(sq3_area_normal(a, b, point), normal) / whole;
    return sq3_v(1.0f - at_b - at_c, at_b, at_c);
}

static bool all_reach(sq_vec3 weights, float least) {
    return weights.x >= least && weights.y >= least && weights.z >= least;
}

static sq3_triangle_point weigh(sq_vec3 weights, sq_vec3 a, sq_vec3 b, sq_vec3 c) {
    return (sq3_triangle_point){sq3_add_scaled(sq3_lerp(a, b, weights.y), sq3_sub(c, a), weights.z),
                                weights};
}

static sq3_triangle_point nearer(sq_vec3 point, sq3_triangle_point a, sq3_triangle_point b) {
    const sq_vec3 to_a = sq3_sub(a.point, point);
    const sq_vec3 to_b = sq3_sub(b.point, point);
    return sq3_dot(to_b, to_b) < sq3_dot(to_a, to_a) ? b : a;
}

sq3_triangle_point sq3_nearest_on_triangle(sq_vec3 point, sq_vec3 a, sq_vec3 b, sq_vec3 c) {
    const sq_vec3 weights = barycentric(point, a, b, c);
    if (all_reach(weights, 0.0f)) {
        return weigh(weights, a, b, c);
    }
    const float ab = sq3_nearest_share(point, a, b);
    const float bc = sq3_nearest_share(point, b, c);
    const float ca = sq3_nearest_share(point, c, a);
    return nearer(point,
                  nearer(point, weigh(sq3_v(1.0f - ab, ab, 0.0f), a, b, c),
                         weigh(sq3_v(0.0f, 1.0f - bc, bc), a, b, c)),
                  weigh(sq3_v(ca, 0.0f, 1.0f - ca), a, b, c));
}

bool sq3_segment_crosses(sq_vec3 from, sq_vec3 to, sq_vec3 a, sq_vec3 b, sq_vec3 c, float *share) {
    const sq_vec3 normal = sq3_area_normal(a, b, c);
    const float start = sq3_dot(sq3_sub(from, a), normal);
    const float end = sq3_dot(sq3_sub(to, a), normal);
    if ((start > 0.0f) == (end > 0.0f)) {
        return false;
    }
    *share = start / (start - end);
    return all_reach(barycentric(sq3_lerp(from, to, *share), a, b, c), -SQ3_SEAM);
}
