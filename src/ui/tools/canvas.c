#include "ui/tools/canvas.h"

#include "view/plumbing.h"
#include "view/strokes.h"
#include "view/walls.h"

void sq_mark_line(const sq_canvas *on, sq_vec2 from, sq_vec2 to, float width, sq_color color) {
    sq_draw_line(on->list, sq_to_screen(on->camera, from), sq_to_screen(on->camera, to),
                 width * on->scale, color);
}

void sq_mark_ring(const sq_canvas *on, sq_vec2 at, float radius, uint32_t color) {
    sq_draw_ring(on->list, sq_to_screen(on->camera, at), radius * on->scale, 2.0f * on->scale,
                 sq_rgb(color));
}

void sq_mark_frame(const sq_canvas *on, sq_box box, float fill, uint32_t color) {
    const sq_vec2 corners[4] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    if (fill > 0.0f) {
        const sq_color tint = sq_fade(sq_rgb(color), fill);
        sq_draw_gradient(
            on->list,
            sq_box_of(sq_to_screen(on->camera, box.min), sq_to_screen(on->camera, box.max)), tint,
            tint);
    }
    for (uint32_t i = 0; i < 4; i++) {
        sq_mark_line(on, corners[i], corners[(i + 1) % 4], 1.2f, sq_rgb(color));
    }
}

static void mark_body(const sq_canvas *on, sq_body_id id, uint32_t color) {
    const sq_body_view body = sq_view_body(on->world, id);
    const sq_vec2 *position = body.particles.positions;
    for (uint32_t i = 0; i < body.edge_count; i++) {
        sq_mark_line(on, position[body.edges[i].a], position[body.edges[i].b],
                     body.closed ? 2.5f : 1.5f, sq_rgb(color));
    }
}

void sq_mark_item(const sq_canvas *on, sq_item item, uint32_t color) {
    const sq_world *world = on->world;
    if (!sq_item_exists(world, item)) {
        return;
    }
    if (item.type == SQ_ITEM_BODY) {
        mark_body(on, item.body, color);
    } else if (item.type == SQ_ITEM_PARTICLE) {
        sq_mark_ring(on, sq_body_position(world, item.body, item.index), 7.0f, color);
    } else if (item.type == SQ_ITEM_SPRING) {
        const sq_spring_def spring = sq_body_spring(world, item.body, item.index);
        sq_mark_line(on, sq_body_position(world, item.body, spring.a),
                     sq_body_position(world, item.body, spring.b), 4.0f, sq_rgb(color));
    } else if (item.type == SQ_ITEM_LINK) {
        const sq_spring_view link = sq_view_link(world, sq_world_link(world, item.index));
        const sq_vec2 *position = sq_world_particles(world).positions;
        sq_mark_line(on, position[link.a], position[link.b], 4.0f, sq_rgb(color));
    } else if (item.type == SQ_ITEM_JOINT) {
        sq_mark_ring(on, sq_box_center(sq_item_bounds(world, item)), 12.0f, color);
    } else if (item.type == SQ_ITEM_TAP) {
        const sq_tap_def tap = sq_tap_definition(world, sq_world_tap(world, item.index));
        sq_outline_tap(on->list, on->camera, &tap, on->scale, sq_rgb(color));
    } else if (item.type == SQ_ITEM_DRAIN) {
        const sq_drain_def drain = sq_drain_definition(world, sq_world_drain(world, item.index));
        sq_outline_drain(on->list, on->camera, &drain, on->scale, sq_rgb(color));
    } else if (item.type >= SQ_ITEM_WATER) {
        sq_mark_frame(on, sq_item_bounds(world, item), 0.0f, color);
    } else if (item.type == SQ_ITEM_WALL) {
        const sq_wall_def wall = sq_nth_wall(world, item.index);
        for (uint32_t i = 1; i < wall.point_count; i++) {
            sq_mark_line(on, wall.points[i - 1], wall.points[i], 3.0f, sq_rgb(color));
        }
    }
}
