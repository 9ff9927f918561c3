#include "engine3d/contact/wall_geometry.h"

#include "base/triangle3.h"
#include "engine3d/contact/pair.h"

sq3_standoff sq3_face_standoff(const sq3_collider *wall, uint32_t slot, sq_vec3 point) {
    const uint32_t *at = sq3_corners(wall, SQ3_FACES, slot);
    /* About the point, so that a small distance is not lost in large coordinates. */
    const sq_vec3 nearest =
        sq3_nearest_on_triangle((sq_vec3){0}, sq3_sub(sq3_corner(wall, at[0]), point),
                                sq3_sub(sq3_corner(wall, at[1]), point),
                                sq3_sub(sq3_corner(wall, at[2]), point))
            .point;
    return (sq3_standoff){sq3_scale(sq3_unit(nearest), -1.0f), sq3_length(nearest)};
}

bool sq3_crosses_face(const sq3_collider *collider, uint32_t slot, sq_vec3 from, sq_vec3 to) {
    const uint32_t *at = sq3_corners(collider, SQ3_FACES, slot);
    float share = 0.0f;
    return sq3_segment_crosses(from, to, sq3_corner(collider, at[0]), sq3_corner(collider, at[1]),
                               sq3_corner(collider, at[2]), &share);
}

static float distance_to_face(const void *wall, uint32_t slot, sq_vec3 point) {
    return sq3_face_standoff(wall, slot, point).distance;
}

float sq3_distance_to_wall(const sq3_wall *wall, sq_vec3 point, float reach) {
    if (sq3_is_smooth(wall)) {
        return sq_min(sq3_smooth_standoff(&wall->def, point).distance, reach);
    }
    const sq3_bvh *faces = &wall->collider->features[SQ3_FACES].tree;
    return sq3_boxes_overlap(faces->bounds, sq3_box_grown((sq3_box){point, point}, reach))
               ? sq3_bvh_nearest(faces, point, reach, distance_to_face, wall->collider).distance
               : reach;
}

bool sq3_wall_meets_box(const sq3_wall *wall, sq3_box box) {
    const sq3_wall_def *def = &wall->def;
    if (def->kind != SQ3_PLANE) {
        const sq3_feature_kind kind = def->kind == SQ3_SPHERE ? SQ3_POINTS : SQ3_FACES;
        return sq3_boxes_overlap(wall->collider->features[kind].tree.bounds, box);
    }
    const sq_vec3 deepest = {def->normal.x > 0.0f ? box.min.x : box.max.x,
                             def->normal.y > 0.0f ? box.min.y : box.max.y,
                             def->normal.z > 0.0f ? box.min.z : box.max.z};
    return sq3_dot(sq3_sub(deepest, def->point), def->normal) <= 0.0f;
}

bool sq3_wall_contains(const sq3_wall *wall, sq_vec3 point) {
    const sq3_wall_def *def = &wall->def;
    if (sq3_is_smooth(wall)) {
        return sq3_smooth_standoff(def, point).distance < 0.0f;
    }
    bool inside = def->kind == SQ3_BOX;
    for (uint32_t i = 0; inside && i < def->triangle_count; i++) {
        const uint32_t *at = def->triangles[i].corners;
        inside =
            sq3_dot(sq3_area_normal(def->points[at[0]], def->points[at[1]], def->points[at[2]]),
                    sq3_sub(point, def->points[at[0]])) < 0.0f;
    }
    return inside;
}
