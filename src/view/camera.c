#include "view/camera.h"

#include "base/segment.h"
#include "engine/state/walls.h"

#define LEAST_ZOOM 0.02f /* px/m */
#define MOST_ZOOM 20000.0f
#define SMALLEST_VIEW 3.0f /* m */

/* A floor may run on for a kilometre, so a wall counts only as far as it is near the bodies. */
static sq_box with_nearby_walls(const sq_world *world, sq_box bodies) {
    const sq_box near = sq_box_grow(bodies, sq_max(sq_box_longer_side(bodies), 10.0f));
    const sq_vec2 middle = sq_box_center(bodies);
    sq_box box = bodies;
    for (uint32_t i = 0; i < world->wall_points.count; i++) {
        const sq_vec2 *point = &world->wall_points.items[i];
        const bool starts_segment =
            i + 1 < world->wall_points.count && sq_wall_of(world, i) == sq_wall_of(world, i + 1);
        const sq_vec2 closest =
            starts_segment ? sq_sub(middle, sq_segment_offset(middle, *point, point[1])) : middle;
        box = sq_box_contains(near, *point) ? sq_box_with(box, *point) : box;
        box = sq_box_contains(near, closest) ? sq_box_with(box, closest) : box;
    }
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = &world->walls.items[world->lines.items[i]];
        const sq_vec2 closest =
            sq_add_scaled(middle, line->unit_normal, -sq_line_height(line, middle));
        box = sq_box_contains(near, closest) ? sq_box_with(box, closest) : box;
    }
    return box;
}

sq_box sq_scene_view(const sq_scene *scene) {
    const sq_world *world = scene->world;
    if (scene->view.max.x > scene->view.min.x) {
        return scene->view;
    }
    const sq_box bodies = world->particles.count > 0
                              ? sq_box_of_points(world->particles.position, world->particles.count)
                              : sq_box_around(sq_v(0.0f, 3.0f), 4.0f);
    const sq_box box = with_nearby_walls(world, bodies);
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

void sq_follow_steered(sq_camera *camera, const sq_scene *scene, float share) {
    const sq_world *world = scene->world;
    if (scene->player.body_count == 0 || !sq_body_exists(world, scene->player.bodies[0])) {
        return;
    }
    const sq_vec2 body = sq_body_center(world, scene->player.bodies[0]);
    const sq_box view = sq_visible_world(camera);
    sq_box limits = sq_box_union(scene->view, sq_box_around(body, 0.6f));
    for (uint32_t i = 0; i < world->wall_points.count; i++) {
        limits = sq_box_with(limits, sq_v(world->wall_points.items[i].x, body.y));
    }
    const sq_vec2 shift = {
        shift_to_follow(body.x, view.min.x, view.max.x, limits.min.x, limits.max.x),
        shift_to_follow(body.y, view.min.y, view.max.y,
                        limits.min.y -
                            (body.y < scene->view.min.y + 0.5f ? 0.2f * sq_box_size(view).y : 0.0f),
                        limits.max.y)};
    camera->center = sq_add_scaled(camera->center, shift, share);
}
