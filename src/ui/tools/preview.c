/* Shows the selection, and what the tool is about to do. */
#include "ui/tools/gestures.h"
#include "view/palette.h"
#include "view/strokes.h"
#include "view/walls.h"

typedef struct canvas {
    const sq_world *world;
    const sq_camera *camera;
    sq_draw_list *list;
    float scale; /* px in a point */
} canvas;

static void line(const canvas *on, sq_vec2 from, sq_vec2 to, float width, sq_color color) {
    sq_draw_line(on->list, sq_to_screen(on->camera, from), sq_to_screen(on->camera, to),
                 width * on->scale, color);
}

static void ring(const canvas *on, sq_vec2 at, float radius, uint32_t color) {
    sq_draw_ring(on->list, sq_to_screen(on->camera, at), radius * on->scale, 2.0f * on->scale,
                 sq_rgb(color));
}

static void frame(const canvas *on, sq_box box, float fill, uint32_t color) {
    const sq_vec2 corners[4] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    if (fill > 0.0f) {
        const sq_color tint = sq_fade(sq_rgb(color), fill);
        sq_draw_gradient(
            on->list,
            sq_box_of(sq_to_screen(on->camera, box.min), sq_to_screen(on->camera, box.max)), tint,
            tint);
    }
    for (uint32_t i = 0; i < 4; i++) {
        line(on, corners[i], corners[(i + 1) % 4], 1.2f, sq_rgb(color));
    }
}

static void mark_body(const canvas *on, sq_body_id id, uint32_t color) {
    const sq_body_view body = sq_view_body(on->world, id);
    const sq_vec2 *position = body.particles.positions;
    for (uint32_t i = 0; i < body.edge_count; i++) {
        line(on, position[body.edges[i].a], position[body.edges[i].b], body.closed ? 2.5f : 1.5f,
             sq_rgb(color));
    }
}

static void mark_item(const canvas *on, sq_item item, uint32_t color) {
    const sq_world *world = on->world;
    if (!sq_item_exists(world, item)) {
        return;
    }
    if (item.type == SQ_ITEM_BODY) {
        mark_body(on, item.body, color);
    } else if (item.type == SQ_ITEM_PARTICLE) {
        ring(on, sq_body_position(world, item.body, item.index), 7.0f, color);
    } else if (item.type == SQ_ITEM_SPRING) {
        const sq_spring_def spring = sq_body_spring(world, item.body, item.index);
        line(on, sq_body_position(world, item.body, spring.a),
             sq_body_position(world, item.body, spring.b), 4.0f, sq_rgb(color));
    } else if (item.type == SQ_ITEM_LINK) {
        const sq_spring_view link = sq_view_link(world, sq_world_link(world, item.index));
        const sq_vec2 *position = sq_world_particles(world).positions;
        line(on, position[link.a], position[link.b], 4.0f, sq_rgb(color));
    } else if (item.type >= SQ_ITEM_WATER) {
        frame(on, sq_item_bounds(world, item), 0.0f, color);
    } else if (item.type == SQ_ITEM_WALL) {
        const sq_wall_def wall = sq_nth_wall(world, item.index);
        for (uint32_t i = 1; i < wall.point_count; i++) {
            line(on, wall.points[i - 1], wall.points[i], 3.0f, sq_rgb(color));
        }
    }
}

static void paint_handles(const canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    sq_handles handles;
    if (tools->pressed && tools->drag == SQ_DRAG_BOX) {
        frame(on, sq_box_of(tools->start, pointing->at), 0.12f, SQ_ACCENT);
    } else if (sq_find_handles(tools, pointing, &handles)) {
        frame(on, handles.box, 0.0f, SQ_ACCENT);
        line(on, sq_v(handles.turn.x, handles.box.max.y), handles.turn, 1.2f, sq_rgb(SQ_ACCENT));
        sq_draw_disc(on->list, sq_to_screen(on->camera, handles.turn), 6.0f * on->scale,
                     sq_rgb(SQ_WHITE));
        sq_draw_rounded_box(
            on->list, sq_box_around(sq_to_screen(on->camera, handles.scale), 5.0f * on->scale),
            on->scale, sq_rgb(SQ_WHITE));
    }
}

static void paint_path(const canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    static const uint32_t colors[SQ_ACT_DELETE + 1] = {
        [SQ_ACT_WALL] = SQ_WALL,          [SQ_ACT_WATER] = 0x3fa9f5, [SQ_ACT_DRAW_JELLY] = SQ_AREA,
        [SQ_ACT_DRAW_BALL] = SQ_PRESSURE, [SQ_ACT_TIE] = 0xdcbb85,   [SQ_ACT_KNIFE] = SQ_ALERT};
    const sq_vec2 *points = tools->path.items;
    const uint32_t color =
        sq_draws_sensor(tools, pointing) ? SQ_SENSOR_TINT : colors[tools->chosen];
    if (tools->chosen == SQ_ACT_WATER) {
        frame(on, sq_box_of(points[0], points[1]), 0.3f, color);
        return;
    }
    for (uint32_t i = 0; i + 1 < tools->path.count; i++) {
        line(on, points[i], points[i + 1], tools->chosen == SQ_ACT_KNIFE ? 2.0f : 4.0f,
             sq_rgb(color));
    }
    if (tools->chosen == SQ_ACT_DRAW_JELLY || tools->chosen == SQ_ACT_DRAW_BALL) {
        line(on, points[tools->path.count - 1], points[0], 1.5f, sq_fade(sq_rgb(color), 0.5f));
    }
}

static void paint_wiring(const canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    const sq_item hovered = sq_pointed_item(pointing, SQ_ITEM_PARTICLE);
    mark_item(on, hovered, SQ_WHITE);
    if (tools->pressed && tools->dragged && tools->chosen == SQ_ACT_SPRING &&
        sq_item_exists(on->world, tools->anchor)) {
        const sq_item from = tools->anchor;
        line(on,
             from.type == SQ_ITEM_PARTICLE ? sq_body_position(on->world, from.body, from.index)
                                           : tools->pivot,
             hovered.type == SQ_ITEM_PARTICLE
                 ? sq_body_position(on->world, hovered.body, hovered.index)
                 : sq_snapped(tools, pointing),
             2.5f, sq_rgb(SQ_AREA));
    }
}

void sq_paint_preview(const sq_tools *tools, const sq_pointing *pointing, sq_draw_list *list) {
    const sq_camera *camera = pointing->camera;
    const canvas on = {sq_pointed_world(pointing), camera, list, pointing->point * camera->zoom};
    for (uint32_t i = 0; sq_tool_selects(tools) && i < tools->selection.count; i++) {
        mark_item(&on, tools->selection.items[i], SQ_ACCENT);
    }
    if (tools->chosen == SQ_ACT_SELECT) {
        paint_handles(&on, tools, pointing);
    } else if (sq_places_attractor(tools, pointing)) {
        ring(&on, sq_snapped(tools, pointing), 7.0f, SQ_ATTRACTOR_TINT);
    } else if (tools->chosen == SQ_ACT_SPRING || tools->chosen == SQ_ACT_PIN) {
        paint_wiring(&on, tools, pointing);
    } else if (tools->pressed && tools->path.count >= 2) {
        paint_path(&on, tools, pointing);
    }
    if (tools->chosen == SQ_ACT_WALL || (tools->snap && tools->chosen == SQ_ACT_WATER)) {
        ring(&on, sq_snapped(tools, pointing), 4.0f, SQ_WHITE);
    }
}
