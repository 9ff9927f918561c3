#include "view3d/painter.h"

#include "view3d/marks.h"
#include "view3d/parts.h"

#define OVERLAY_ROOM 0.7f /* m that arrows may reach beyond a body */

void sq3_free_painter(sq3_painter *painter) {
    sq3_free_draw_list(&painter->list);
    sq3_free_mesh_cache(&painter->meshes);
    sq_free_picture_cache(&painter->pictures);
    free(painter->body.particles.items);
    free(painter->body.points.items);
    free(painter->body.normals.items);
    free(painter->points.items);
    free(painter->normals.items);
    free(painter->sums.items);
    sq_free_sorter(NULL, &painter->sorter);
    free(painter->marks.items);
    free(painter->sightlines.found.items);
    free(painter->planes.items);
    free(painter->contacts.items);
}

/* The hand if it holds something; else the action, which is wherever the motion is; else the
 * player. */
static sq_vec3 find_interest(const sq3_painter *painter) {
    if (painter->hand.body.serial) {
        return painter->hand.cursor;
    }
    sq_vec3 interest = painter->pose.eye;
    float total = 1.0f;
    for (uint32_t i = 0; i < sq3_world_body_count(painter->world); i++) {
        const sq3_body_view body = sq3_view_body(painter->world, sq3_world_body(painter->world, i));
        const float squared = body.closed ? sq3_dot(body.velocities[0], body.velocities[0]) : 0.0f;
        total += squared * squared;
        interest = sq3_lerp(interest, body.positions[0], squared * squared / total);
    }
    return interest;
}

static bool is_in_view(const sq3_painter *painter, sq3_box bounds) {
    const sq3_camera *camera = &painter->options.camera;
    const float radius = 0.5f * sq3_distance(bounds.min, bounds.max) + OVERLAY_ROOM;
    const float depth = sq3_painter_depth(painter, sq3_box_center(bounds));
    sq_vec2 pixel;
    if (depth <= radius || !sq3_to_screen(camera, sq3_box_center(bounds), &pixel)) {
        return depth > -radius;
    }
    /* Perspective stretches what is near the edge, though never to twice its size. */
    const float margin = 2.0f * radius / sq3_pixel_size(camera, depth - radius);
    return sq_box_contains(sq_box_grow((sq_box){.max = camera->size}, margin), pixel);
}

static void measure_rest_shape(sq3_painted_body *body) {
    const sq3_body_view *view = &body->view;
    body->area = 0.0f;
    for (uint32_t i = 0; i < view->face_count; i++) {
        const uint32_t *corner = view->faces[i].corners;
        body->area +=
            0.5f * sq3_length(sq3_area_normal(view->shape[corner[0]], view->shape[corner[1]],
                                              view->shape[corner[2]]));
    }
    float length = 0.0f;
    for (uint32_t i = 0; view->face_count == 0 && i < view->spring_count; i++) {
        length += view->springs[i].rest / (float)view->spring_count;
    }
    body->spacing =
        view->face_count > 0 ? sqrtf(2.0f * body->area / (float)view->face_count) : length;
}

static void take_body(sq3_painter *painter, sq_body_id id) {
    sq3_painted_body *body = &painter->body;
    body->view = sq3_view_body(painter->world, id);
    body->anatomy = sq3_anatomy_of(&painter->meshes, painter->world, &body->view);
    body->color = sq3_body_color(&body->view);
    body->glow = sq3_glow_of(painter, (sq_item){.type = SQ_ITEM_BODY, .body = id});
    SQ_SET_COUNT(body->particles, body->view.particle_count);
    for (uint32_t i = 0; i < body->particles.count; i++) {
        body->particles.items[i] = sq3_blended_particle(painter, &body->view, i);
    }
    body->bounds = sq3_box_grown(sq3_box_of_points(body->particles.items, body->particles.count),
                                 body->view.thickness);
    body->pixel = sq3_pixel_at(painter, sq3_box_center(body->bounds));
    body->in_view = is_in_view(painter, body->bounds);
    measure_rest_shape(body);
}

/* One that is out of view may still cast its shadow into it. */
static void paint_body(sq3_painter *painter, sq_body_id id) {
    take_body(painter, id);
    SQ_PUSH(painter->list.casters, painter->body.bounds);
    sq3_smooth_surface(painter);
    sq3_paint_surface(painter);
    sq3_paint_strands(painter);
    if (painter->body.in_view) {
        sq3_paint_eyes(painter);
        sq3_paint_body_overlays(painter);
    }
}

/* The nearest first, so that what they hide is not shaded. */
static void paint_bodies(sq3_painter *painter) {
    const sq3_world *world = painter->world;
    sq_keyed_list *order = &painter->sorter.list;
    order->count = 0;
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq_vec3 place = sq3_view_body(world, sq3_world_body(world, i)).positions[0];
        const float share =
            sq3_painter_depth(painter, place) / sq3_far_depth(&painter->options.camera);
        SQ_PUSH(*order, (sq_keyed){(uint32_t)(UINT16_MAX * sq_clamp(share, 0.0f, 1.0f)), i});
    }
    sq_sort(NULL, &painter->sorter);
    for (uint32_t i = 0; i < order->count; i++) {
        paint_body(painter, sq3_world_body(world, order->items[i].value));
    }
}

static void paint_hand(sq3_painter *painter) {
    const sq3_hand_view *hand = &painter->hand;
    const float scale = painter->options.scale;
    const sq3_pen pen = {sq_rgb(SQ_WHITE), 1.5f * scale, SQ3_ON_TOP};
    if (hand->body.serial) {
        const sq_vec3 held = sq3_lerp(hand->last_grip, hand->grip, painter->options.blend);
        sq3_mark_line(painter, held, hand->cursor, pen);
        sq3_mark_dot(painter, held, (sq3_pen){pen.color, 6.0f * scale, SQ3_ON_TOP});
        sq3_mark_ring(painter, hand->cursor, 8.0f * scale,
                      (sq3_pen){pen.color, 2.0f * scale, SQ3_ON_TOP});
    }
}

static void forget_what_is_gone(sq3_painter *painter) {
    for (uint32_t i = 0; i < sq3_world_picture_count(painter->world); i++) {
        sq_spare_picture(&painter->pictures, sq3_world_picture(painter->world, i + 1));
    }
    sq_sweep_pictures(&painter->pictures);
    sq3_sweep_mesh_cache(&painter->meshes);
}

const sq3_draw_list *sq3_paint_world(sq3_painter *painter, const sq3_world *world,
                                     const sq3_view_options *options) {
    painter->world = world;
    painter->options = *options;
    painter->pose = sq3_camera_pose(&options->camera);
    painter->hand = sq3_view_hand(world);
    painter->interest = find_interest(painter);
    painter->marks.count = 0;
    sq3_clear_draw_list(&painter->list, &options->camera);
    paint_bodies(painter);
    sq3_paint_links(painter);
    sq3_paint_walls(painter);
    sq3_paint_backdrop(painter);
    sq3_paint_world_overlays(painter);
    sq3_paint_selection(painter);
    paint_hand(painter);
    sq3_add_marks(painter);
    forget_what_is_gone(painter);
    return &painter->list;
}
