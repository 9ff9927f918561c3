#include "view3d/framing.h"

#define SMALLEST_VIEW 1.0f  /* m */
#define LEAST_REACH 6.0f    /* m from the bodies within which a wall is part of the scene */
#define EYE_CLEARANCE 0.06f /* over the ground, for each metre to the target */
#define MARGIN 0.03f        /* of the contents, all round */

sq3_box sq3_wall_bounds(const sq3_wall_def *wall) {
    if (wall->kind == SQ3_SPHERE) {
        return sq3_box_grown((sq3_box){wall->point, wall->point}, wall->radius);
    }
    return sq3_box_of_points(wall->points, wall->kind == SQ3_PLANE ? 0 : wall->point_count);
}

/* A floor may run on for a kilometre, so a wall counts only as far as it is near the bodies. */
sq3_box sq3_contents_bounds(const sq3_world *world) {
    sq3_box box = sq3_empty_box();
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        box = sq3_box_union(box, sq3_body_bounds(world, sq3_world_body(world, i)));
    }
    if (sq3_world_body_count(world) == 0) {
        box = (sq3_box){{-2.0f, 0.0f, -2.0f}, {2.0f, 2.0f, 2.0f}};
    }
    const sq3_box near = sq3_box_grown(box, sq_max(sq3_box_longest_side(box), LEAST_REACH));
    const sq_vec3 middle = sq3_box_center(box);
    for (uint32_t i = 0; i < sq3_world_wall_count(world); i++) {
        const sq3_wall_def wall = sq3_nth_wall(world, i);
        sq3_box part = sq3_wall_bounds(&wall);
        if (wall.kind == SQ3_PLANE) {
            part = sq3_box_with(part, sq3_add_scaled(middle, sq3_unit(wall.normal),
                                                     -sq3_height_above(&wall, middle)));
        }
        if (sq3_boxes_overlap(part, near)) {
            box = sq3_box_with(sq3_box_with(box, sq3_nearest_in_box(near, part.min)),
                               sq3_nearest_in_box(near, part.max));
        }
    }
    return box;
}

sq3_viewpoint sq3_scene_viewpoint(const sq_scene *scene) {
    if (sq3_has_viewpoint(scene->camera)) {
        return scene->camera;
    }
    const sq3_box contents = sq3_contents_bounds(scene->world3d);
    const sq_vec3 middle = sq3_box_center(contents);
    const sq3_box box =
        sq3_box_union(sq3_box_grown(contents, MARGIN * sq3_box_longest_side(contents)),
                      sq3_box_grown((sq3_box){middle, middle}, 0.5f * SMALLEST_VIEW));
    const sq_vec3 back = sq3_unit(sq3_v(0.45f, 0.36f, 1.0f));
    return (sq3_viewpoint){sq3_add_scaled(middle, back, sq3_distance_to_fit(box, back)), middle};
}

sq3_camera sq3_frame_scene(const sq_scene *scene, sq_vec2 size, sq_box area) {
    const sq3_viewpoint viewpoint = sq3_scene_viewpoint(scene);
    sq3_camera camera = sq3_aim_camera(viewpoint.at, viewpoint.look, size, area);
    sq3_keep_above_ground(&camera, scene->world3d);
    return camera;
}

/* The eye's height is that of the target + distance * amplitude * sin(pitch + phase). */
static void keep_above(sq3_camera *camera, const sq3_wall_def *ground) {
    const sq_vec3 normal = sq3_unit(ground->normal);
    camera->target.y -= sq_min(sq3_height_above(ground, camera->target), 0.0f) / normal.y;
    const float slope = normal.x * sinf(camera->yaw) + normal.z * cosf(camera->yaw);
    const float rise = EYE_CLEARANCE - sq3_height_above(ground, camera->target) / camera->distance;
    const float least =
        asinf(sq_max(rise / hypotf(slope, normal.y), -1.0f)) - atan2f(slope, normal.y);
    camera->pitch = sq_max(camera->pitch, least);
}

void sq3_keep_above_ground(sq3_camera *camera, const sq3_world *world) {
    for (uint32_t i = 0; i < sq3_world_wall_count(world); i++) {
        const sq3_wall_def wall = sq3_nth_wall(world, i);
        if (sq3_is_ground(&wall)) {
            keep_above(camera, &wall);
        }
    }
}
