#include "view/camera.h"

#include "base/segment.h"
#include "view/walls.h"

#define LEAST_ZOOM 0.02f /* px/m */
#define MOST_ZOOM 20000.0f
#define SMALLEST_VIEW 3.0f /* m */

static sq_box with_if_near(sq_box box, sq_box near, sq_vec2 point) {
    return sq_box_contains(near, point) ? sq_box_with(box, point) : box;
}

/* A floor may run on for a kilometre, so a wall counts only as far as it is near the bodies. */
static sq_box with_nearby_walls(const sq_world *world, sq_box bodies) {
    const sq_box near = sq_box_grow(bodies, sq_max(sq_box_longer_side(bodies), 10.0f));
    const sq_vec2 middle = sq_box_center(bodies);
    sq_box box = bodies;
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_nth_wall(world, i);
        box = with_if_near(box, near,
                           sq_is_endless(&wall) ? sq_foot_on_line(&wall, middle) : wall.points[0]);
        for (uint32_t k = 1; k < wall.point_count; k++) {
            const sq_vec2 offset = sq_segment_offset(middle, wall.points[k - 1], wall.points[k]);
            box = with_if_near(box, near, sq_sub(middle, offset));
            box = with_if_near(box, near, wall.points[k]);
        }
    }
    return box;
}

sq_box sq_scene_view(const sq_scene *scene) {
    const sq_world *world = scene->world;
    if (scene->view.max.x > scene->view.min.x) {
        return scene->view;
    }
    const sq_particle_view all = sq_world_particles(world);
    const sq_box contents =
        sq_box_union(sq_box_of_points(all.positions, all.count), sq_liquid_bounds(world));
    const sq_box box = with_nearby_walls(
        world, contents.min.x <= contents.max.x ? contents : sq_box_around(sq_v(0.0f, 3.0f), 4.0f));
    return sq_box_union(sq_box_grow(box, 0.08f * sq_box_longer_side(box)),
                        sq_box_around(sq_box_center(box), 0.5f * SMALLEST_VIEW));
}

sq_camera sq_frame_view(sq_box view, sq_vec2 size, sq_box area) {
    const sq_vec2 room = sq_box_size(area);
    const sq_vec2 wanted = sq_box_size(view);
    sq_camera camera = {
        sq_box_center(view),
        sq_clamp(sq_min(room.x / wanted.x, room.y / wanted.y), LEAST_ZOOM, MOST_ZOOM), size};
    sq_pan_camera(&camera, sq_sub(sq_box_center(area), sq_scale(size, 0.5f)));
    return camera;
}

void sq_zoom_camera(sq_camera *camera, sq_vec2 pixel, float factor) {
    const sq_vec2 point = sq_to_world(camera, pixel);
    camera->zoom = sq_clamp(camera->zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    sq_pan_camera(camera, sq_sub(pixel, sq_to_screen(camera, point)));
}

void sq_pan_camera(sq_camera *camera, sq_vec2 pixels) {
    const float furthest = 2.0f * SQ_MAX_COORDINATE;
    camera->center =
        sq_v(sq_clamp(camera->center.x - pixels.x / camera->zoom, -furthest, furthest),
             sq_clamp(camera->center.y + pixels.y / camera->zoom, -furthest, furthest));
}

void sq_resize_camera(sq_camera *camera, sq_vec2 size) {
    const float growth = sqrtf(size.x * size.y / (camera->size.x * camera->size.y));
    camera->zoom = sq_clamp(camera->zoom * growth, LEAST_ZOOM, MOST_ZOOM);
    camera->size = size;
}

static float shift_to_follow(float body, float low, float high, float least, float most) {
    const float margin = 0.4f * (high - low);
    const float wanted = body - sq_clamp(body, low + margin, high - margin);
    return sq_clamp(wanted, sq_min(least - low, 0.0f), sq_max(most - high, 0.0f));
}

/* The player's body; or that which a steered motor carries along, but only while it is driven, so
 * that the view stays put while it is built. */
static sq_body_id steered_body(const sq_scene *scene) {
    if (scene->player.body_count > 0) {
        return scene->player.bodies[0];
    }
    const sq_world *world = scene->world;
    for (uint32_t i = 0; scene->player.controls.roll != 0.0f && i < sq_world_joint_count(world);
         i++) {
        const sq_joint_def joint = sq_joint_definition(world, sq_world_joint(world, i));
        if (joint.steering != 0.0f && joint.body_a.serial) {
            return joint.body_a;
        }
    }
    return (sq_body_id){0};
}

void sq_follow_steered(sq_camera *camera, const sq_scene *scene, float share) {
    const sq_world *world = scene->world;
    const sq_body_id steered = steered_body(scene);
    if (!sq_body_exists(world, steered)) {
        return;
    }
    const sq_vec2 body = sq_body_center(world, steered);
    const sq_box view = sq_visible_world(camera);
    sq_box limits = sq_box_union(scene->view, sq_box_around(body, 0.6f));
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_nth_wall(world, i);
        for (uint32_t k = 0; k < wall.point_count; k++) {
            limits = sq_box_with(limits, sq_v(wall.points[k].x, body.y));
        }
    }
    const sq_vec2 shift = {
        shift_to_follow(body.x, view.min.x, view.max.x, limits.min.x, limits.max.x),
        shift_to_follow(body.y, view.min.y, view.max.y,
                        limits.min.y -
                            (body.y < scene->view.min.y + 0.5f ? 0.2f * sq_box_size(view).y : 0.0f),
                        limits.max.y)};
    camera->center = sq_add_scaled(camera->center, shift, share);
}
