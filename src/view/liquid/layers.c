/* The liquid's two layers: its body behind what is in it, and its tint and surface in front. */
#include "view/liquid/spray.h"
#include "view/liquid/stages.h"
#include "view/parts.h"

#define LINE_WIDTH 0.022f /* m */

void sq_paint_liquid_behind(sq_painter *painter) {
    sq_liquid_canvas *canvas = &painter->liquid;
    sq_liquid_grid *grid = &canvas->grid;
    canvas->in_view = sq_lay_out_grid(grid, painter);
    if (!canvas->in_view) {
        return;
    }
    sq_add_obstacles(grid, painter);
    sq_splat_bulk(grid);
    sq_immerse_bodies(grid);
    sq_add_strands(grid, painter->options.blend);
    sq_shade_liquid(grid);
    canvas->veil.batch = painter->list->batches.count - 1;
    canvas->veil.first_index = painter->list->indices.count;
    sq_mesh_liquid(grid, painter->list, &canvas->shore);
    canvas->veil.end_index = painter->list->indices.count;
}

/* Four vertices across the surface line. It is widest and whitest where it faces the light. */
static void add_section(sq_draw_list *list, const sq_shore_point *point, float width) {
    const float lit =
        point->boldness * sq_smoothstep(-0.1f, 0.95f, sq_dot(point->outward, sq_v(-0.3f, -0.95f)));
    sq_color color = sq_lighten(point->color, 0.12f + 0.68f * lit);
    color.a = (uint8_t)(255.0f * point->opacity);
    const float core = lit * (width - 1.0f);
    const float offsets[4] = {1.2f, 0.2f, 0.1f - core, -0.9f - 1.8f * core};
    for (uint32_t i = 0; i < 4; i++) {
        sq_add_vertex(list, sq_add_scaled(point->pixel, point->outward, offsets[i]),
                      i == 0 || i == 3 ? sq_fade(color, 0.0f) : color);
    }
}

static void paint_surface_line(const sq_painter *painter) {
    const sq_shore *shore = &painter->liquid.shore;
    const float point = painter->options.scale;
    const float width = sq_max(
        sq_clamp(LINE_WIDTH * painter->options.camera.zoom, 1.4f * point, 3.0f * point), 1.0f);
    for (uint32_t i = 0; i + 1 < shore->count; i += 2) {
        const uint32_t first = sq_next_vertex(painter->list);
        add_section(painter->list, &shore->items[i], width);
        add_section(painter->list, &shore->items[i + 1], width);
        sq_add_strip(painter->list, first, first + 4, 4);
    }
}

void sq_paint_liquid_in_front(sq_painter *painter) {
    sq_liquid_canvas *canvas = &painter->liquid;
    if (!canvas->in_view) {
        return;
    }
    sq_draw_veil(&canvas->veil, painter->list,
                 sq_mix(sq_rgb(SQ_SKY_TOP), sq_rgb(SQ_SKY_BOTTOM), 0.6f));
    sq_draw_bubbles(&canvas->grid, painter->list);
    sq_draw_spray(&canvas->grid, painter->list);
    paint_surface_line(painter);
}
