/* Shows the selection, and what the tool is about to do. */
#include "ui/tools/liquids.h"
#include "ui/tools/machines.h"
#include "view/strokes.h"

static void paint_handles(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    sq_handles handles;
    if (tools->pressed && tools->drag == SQ_DRAG_BOX) {
        sq_mark_frame(on, sq_box_of(tools->start, pointing->at), 0.12f, SQ_ACCENT);
    } else if (sq_find_handles(tools, pointing, &handles)) {
        sq_mark_frame(on, handles.box, 0.0f, SQ_ACCENT);
        sq_mark_line(on, sq_v(handles.turn.x, handles.box.max.y), handles.turn, 1.2f,
                     sq_rgb(SQ_ACCENT));
        sq_draw_disc(on->list, sq_to_screen(on->camera, handles.turn), 6.0f * on->scale,
                     sq_rgb(SQ_WHITE));
        sq_draw_rounded_box(
            on->list, sq_box_around(sq_to_screen(on->camera, handles.scale), 5.0f * on->scale),
            on->scale, sq_rgb(SQ_WHITE));
    }
}

static void paint_path(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    static const uint32_t colors[SQ_ACT_DELETE + 1] = {
        [SQ_ACT_WALL] = SQ_WALL,          [SQ_ACT_SEA] = 0x3fa9f5, [SQ_ACT_DRAW_JELLY] = SQ_AREA,
        [SQ_ACT_DRAW_BALL] = SQ_PRESSURE, [SQ_ACT_TIE] = 0xdcbb85, [SQ_ACT_KNIFE] = SQ_ALERT,
        [SQ_ACT_DRAW_RIGID] = SQ_TIMBER};
    const sq_vec2 *points = tools->path.items;
    const uint32_t color =
        tools->chosen == SQ_ACT_WATER ? sq_liquid_tint(tools->liquid) : colors[tools->chosen];
    if (sq_draws_box(tools)) {
        sq_mark_frame(on, sq_box_of(points[0], points[1]), 0.3f,
                      sq_draws_sensor(tools, pointing) ? SQ_SENSOR_TINT : color);
        return;
    }
    for (uint32_t i = 0; i + 1 < tools->path.count; i++) {
        sq_mark_line(on, points[i], points[i + 1], tools->chosen == SQ_ACT_KNIFE ? 2.0f : 4.0f,
                     sq_rgb(color));
    }
    if (sq_draws_outline(tools)) {
        sq_mark_line(on, points[tools->path.count - 1], points[0], 1.5f,
                     sq_fade(sq_rgb(color), 0.5f));
    }
}

static void paint_wiring(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    const sq_item hovered = sq_pointed_item(pointing, SQ_ITEM_PARTICLE);
    sq_mark_item(on, hovered, SQ_WHITE);
    if (tools->pressed && tools->dragged && tools->chosen == SQ_ACT_SPRING &&
        sq_item_exists(on->world, tools->anchor)) {
        const sq_item from = tools->anchor;
        sq_mark_line(on,
                     from.type == SQ_ITEM_PARTICLE
                         ? sq_body_position(on->world, from.body, from.index)
                         : tools->pivot,
                     hovered.type == SQ_ITEM_PARTICLE
                         ? sq_body_position(on->world, hovered.body, hovered.index)
                         : sq_snapped(tools, pointing),
                     2.5f, sq_rgb(SQ_AREA));
    }
}

void sq_paint_preview(const sq_tools *tools, const sq_pointing *pointing, sq_draw_list *list) {
    const sq_camera *camera = pointing->camera;
    const sq_canvas on = {sq_pointed_world(pointing), camera, list, pointing->point * camera->zoom};
    for (uint32_t i = 0; sq_tool_selects(tools) && i < tools->selection.count; i++) {
        sq_mark_item(&on, tools->selection.items[i], SQ_ACCENT);
    }
    if (tools->chosen == SQ_ACT_SELECT) {
        paint_handles(&on, tools, pointing);
    } else if (tools->chosen == SQ_ACT_PLANK || tools->chosen == SQ_ACT_WHEEL) {
        sq_preview_part(&on, tools, pointing);
    } else if (sq_makes_joints(tools->chosen)) {
        sq_preview_joint(&on, tools, pointing);
    } else if (tools->chosen == SQ_ACT_POUR) {
        sq_preview_pour(&on, tools, pointing);
    } else if (tools->chosen == SQ_ACT_TAP || tools->chosen == SQ_ACT_DRAIN) {
        sq_preview_plumbing(&on, tools, pointing);
    } else if (tools->chosen == SQ_ACT_ERASE) {
        sq_preview_mop(&on, tools, pointing);
    } else if (tools->chosen == SQ_ACT_GRAB && !tools->pressed) {
        sq_mark_item(&on, sq_pointed_tap(pointing), SQ_WHITE);
    } else if (sq_places_attractor(tools, pointing)) {
        sq_mark_ring(&on, sq_snapped(tools, pointing), 7.0f, SQ_ATTRACTOR_TINT);
    } else if (tools->chosen == SQ_ACT_SPRING || tools->chosen == SQ_ACT_PIN) {
        paint_wiring(&on, tools, pointing);
    } else if (tools->pressed && tools->path.count >= 2) {
        paint_path(&on, tools, pointing);
    }
    sq_preview_motion(&on, tools, pointing);
    if (tools->chosen == SQ_ACT_WALL || (tools->snap && sq_draws_box(tools))) {
        sq_mark_ring(&on, sq_snapped(tools, pointing), 4.0f, SQ_WHITE);
    }
}
