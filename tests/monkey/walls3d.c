/* Whether a body has got into a wall, or through one. */
#include "monkey/monkey3d.h"

/* Within a tick a particle may swing round a wall's edge, so a straight line from where it was is
 * judged only if no way round is this short. */
#define LONGEST_PATH ((double)SQ_MAX_SPEED / SQ_TICKS_PER_SECOND)

static spot half_size(const sq3_wall_def *box) {
    return plus((spot){0}, minus(as_spot(box->box.max), as_spot(box->box.min)), 0.5);
}

static spot box_center(const sq3_wall_def *box) {
    return plus(as_spot(box->box.min), half_size(box), 1.0);
}

static bool box_holds(const sq3_wall_def *box, spot point) {
    const spot half = half_size(box);
    const spot arm = minus(point, box_center(box));
    if (inner(arm, arm) >= inner(half, half)) {
        return false;
    }
    const spot local = rotated(arm, minus((spot){0}, as_spot(box->turn)));
    return fabs(local.x) < half.x && fabs(local.y) < half.y && fabs(local.z) < half.z;
}

static bool is_in_solid(const sq3_wall_def *wall, spot point) {
    const spot arm = minus(point, as_spot(wall->point));
    return (wall->kind == SQ3_PLANE && inner(arm, as_spot(wall->normal)) < 0.0) ||
           (wall->kind == SQ3_SPHERE && norm(arm) < wall->radius) ||
           (wall->kind == SQ3_BOX && box_holds(wall, point));
}

static bool has_corner(sq_triangle triangle, uint32_t point) {
    return triangle.corners[0] == point || triangle.corners[1] == point ||
           triangle.corners[2] == point;
}

static bool is_coplanar(const facet *a, const facet *b) {
    const spot *at = a->corners;
    const double twice_area = norm(outer(minus(at[1], at[0]), minus(at[2], at[0])));
    bool flat = true;
    for (uint32_t i = 0; i < 3; i++) {
        flat = flat && fabs(signed_volume(at[0], at[1], at[2], b->corners[i])) < 1e-4 * twice_area;
    }
    return flat;
}

/* The seam between two triangles of one flat panel is no way round. */
static bool is_seam(const sq3_wall_def *wall, uint32_t index, uint32_t a, uint32_t b) {
    const facet own = facet_of(wall->points, wall->triangles[index]);
    bool seam = false;
    for (uint32_t i = 0; i < wall->triangle_count; i++) {
        const sq_triangle other = wall->triangles[i];
        const facet beside = facet_of(wall->points, other);
        seam = seam || (i != index && has_corner(other, a) && has_corner(other, b) &&
                        is_coplanar(&own, &beside));
    }
    return seam;
}

static bool has_way_round(const sq3_wall_def *wall, spot from, spot to) {
    for (uint32_t i = 0; i < 3 * wall->triangle_count; i++) {
        const uint32_t a = wall->triangles[i / 3].corners[i % 3];
        const uint32_t b = wall->triangles[i / 3].corners[(i + 1) % 3];
        const spot ends[2] = {as_spot(wall->points[a]), as_spot(wall->points[b])};
        if (distance_to_segment(from, ends[0], ends[1]) +
                    distance_to_segment(to, ends[0], ends[1]) <=
                LONGEST_PATH &&
            !is_seam(wall, i / 3, a, b)) {
            return true;
        }
    }
    return false;
}

static bool went_through(const sq3_wall_def *wall, spot from, spot to) {
    bool crossed = false;
    for (uint32_t i = 0; !crossed && i < wall->triangle_count; i++) {
        const facet triangle = facet_of(wall->points, wall->triangles[i]);
        crossed = pierces(from, to, &triangle);
    }
    return crossed && !has_way_round(wall, from, to);
}

const char *fault_in_motion(const sq3_wall_def *wall, const sq3_body_view *body,
                            const sq_vec3 *before) {
    const bool near =
        before && wall->triangle_count > 0 &&
        sq3_boxes_overlap(sq3_box_of_points(wall->points, wall->point_count),
                          sq3_box_union(sq3_box_of_points(before, body->particle_count),
                                        sq3_box_of_points(body->positions, body->particle_count)));
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const spot now = as_spot(body->positions[i]);
        if (is_in_solid(wall, now)) {
            const bool pinned = body->flags[i] & SQ_PINNED;
            return pinned ? "has a pin inside"
                          : (before ? "has a particle inside" : "was not moved clear of");
        }
        if (near && went_through(wall, as_spot(before[i]), now)) {
            return "has a particle that went through";
        }
    }
    return NULL;
}

const char *fault_at_rest(const sq3_wall_def *wall, const sq3_body_view *body) {
    for (uint32_t i = 0; i < wall->triangle_count; i++) {
        const facet triangle = facet_of(wall->points, wall->triangles[i]);
        if (edge_pierces(body, &triangle)) {
            return "has an edge across";
        }
    }
    bool holds = body->closed && wall->kind == SQ3_SPHERE && encloses(body, as_spot(wall->point));
    for (uint32_t i = 0; body->closed && i < wall->point_count; i++) {
        holds = holds || encloses(body, as_spot(wall->points[i]));
    }
    return holds ? "holds a part of" : NULL;
}
