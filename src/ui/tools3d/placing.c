#include "ui/tools3d/placing.h"

#include "play/command3d.h"
#include "ui/tools/toolset.h"
#include "view3d/framing.h"

#define FLOOR_CLEARANCE 0.05f /* m */
#define DROP_HEIGHT 0.6f      /* m that a new body falls */
#define FURTHEST 3.0f         /* times a depth that is known to suit */

/* The eye's line to `point` is cut short where it meets the floor. From below, it is lifted. */
static sq_vec3 keep_above(sq_vec3 point, sq_vec3 eye, sq_vec3 on_floor, sq_vec3 normal) {
    const float height = sq3_dot(sq3_sub(point, on_floor), normal) - FLOOR_CLEARANCE;
    const float eye_height = sq3_dot(sq3_sub(eye, on_floor), normal) - FLOOR_CLEARANCE;
    if (height >= 0.0f) {
        return point;
    }
    return eye_height > 0.0f ? sq3_lerp(eye, point, eye_height / (eye_height - height))
                             : sq3_add_scaled(point, normal, -height);
}

static sq_vec3 keep_above_ground(const sq3_world *world, sq_vec3 point, sq_vec3 eye) {
    for (uint32_t i = 0; i < sq3_world_wall_count(world); i++) {
        const sq3_wall_def wall = sq3_wall_definition(world, sq3_world_wall(world, i));
        point = sq3_is_ground(&wall) ? keep_above(point, eye, wall.point, sq3_unit(wall.normal))
                                     : point;
    }
    return point;
}

sq_vec3 sq3_carry_to(const sq_pointing *pointing, sq_vec3 from, float depth) {
    const sq3_world *world = sq3_pointed_world(pointing);
    const sq_vec3 eye = sq3_camera_pose(pointing->camera3d).eye;
    const sq_vec3 wanted =
        keep_above_ground(world, sq3_to_world(pointing->camera3d, pointing->pixel, depth), eye);
    const sq3_hit hit =
        sq3_world_cast_ray(world, &(sq3_ray){.from = from, .to = wanted, .skip_bodies = true});
    const bool is_floor =
        hit.wall.serial && sq3_is_ground(&(sq3_wall_def){.kind = SQ3_PLANE, .normal = hit.normal});
    return is_floor ? keep_above(wanted, eye, hit.point, hit.normal) : wanted;
}

sq_vec3 sq3_slide_to(const sq_pointing *pointing, sq_vec3 start) {
    const sq3_camera *camera = pointing->camera3d;
    const sq_vec3 eye = sq3_camera_pose(camera).eye;
    const sq_vec3 far =
        sq3_to_world(camera, pointing->pixel, FURTHEST * sq3_depth_of(camera, start));
    const bool reaches = (far.y - start.y) * (eye.y - start.y) < 0.0f;
    const sq_vec3 place = reaches ? sq3_lerp(eye, far, (start.y - eye.y) / (far.y - eye.y)) : far;
    return sq3_v(place.x, start.y, place.z);
}

sq3_hit sq3_pointed_surface(const sq_pointing *pointing) {
    const sq3_camera *camera = pointing->camera3d;
    const sq3_hit hit = sq3_pick(sq3_pointed_world(pointing), pointing);
    if (sq3_hit_anything(&hit) &&
        (hit.body.serial || sq3_depth_of(camera, hit.point) < FURTHEST * camera->distance)) {
        return hit;
    }
    return (sq3_hit){.point = sq3_to_world(camera, pointing->pixel, camera->distance)};
}

/* Each pass lifts it over at least one body, which it then never meets again. */
static sq_vec3 lift_clear(const sq3_world *world, sq_vec3 center, sq_vec3 half_size) {
    for (bool lifted = true; lifted;) {
        lifted = false;
        for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
            const sq3_box body = sq3_body_bounds(world, sq3_world_body(world, i));
            const float clear = body.max.y + half_size.y + FLOOR_CLEARANCE;
            if (clear > center.y &&
                sq3_boxes_overlap(
                    body, (sq3_box){sq3_sub(center, half_size), sq3_add(center, half_size)})) {
                center.y = clear;
                lifted = true;
            }
        }
    }
    return center;
}

sq_vec3 sq3_room_above(const sq_pointing *pointing, sq_vec3 half_size) {
    const sq3_hit surface = sq3_pointed_surface(pointing);
    sq_vec3 center = surface.point;
    if (surface.wall.serial) { /* which may be upright */
        center = sq3_add(
            center, sq3_v(surface.normal.x * half_size.x, 0.0f, surface.normal.z * half_size.z));
    }
    center.y += sq3_hit_anything(&surface) ? half_size.y + DROP_HEIGHT : 0.0f;
    return lift_clear(sq3_pointed_world(pointing), center, half_size);
}

sq_vec3 sq3_snapped(const sq_tools *tools, sq_vec3 point) {
    return sq3_round_point(tools->snap
                               ? sq3_v(sq_in_steps(point.x, SQ_GRID), sq_in_steps(point.y, SQ_GRID),
                                       sq_in_steps(point.z, SQ_GRID))
                               : point);
}
