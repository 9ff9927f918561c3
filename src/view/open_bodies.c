/* Bodies with no outline: rope, cloth, and bare meshes. */
#include "view/curves.h"
#include "view/parts.h"

static sq_color color_of(const sq_painter *painter, const sq_body_view *body) {
    return sq_lighten(sq_body_color(body),
                      body->id.serial == painter->options.highlight.serial ? 0.3f : 0.0f);
}

static void paint_strand(sq_painter *painter, const sq_body_view *body, sq_range strand,
                         float width) {
    const sq_edge *edges = body->edges;
    const sq_vec2 *pixel = sq_pixels(painter, body);
    const uint32_t last = sq_end(strand) - 1;
    sq_path *curve = &painter->curve;
    curve->count = 0;
    for (uint32_t i = strand.first; i <= last; i++) {
        const sq_vec2 points[4] = {pixel[edges[i > strand.first ? i - 1 : i].a], pixel[edges[i].a],
                                   pixel[edges[i].b], pixel[edges[i < last ? i + 1 : i].b]};
        sq_add_curve(curve, points);
    }
    SQ_PUSH(*curve, pixel[edges[last].b]);
    const sq_color color = color_of(painter, body);
    sq_draw_disc(painter->list, curve->items[0], 0.5f * width, color);
    sq_draw_disc(painter->list, curve->items[curve->count - 1], 0.5f * width, color);
    sq_draw_path(painter->list, curve->items, curve->count, false, width, color);
}

static bool follows_on(const sq_vec2 *pixel, sq_edge before, sq_edge edge) {
    return edge.a == before.b && sq_dot(sq_sub(pixel[before.b], pixel[before.a]),
                                        sq_sub(pixel[edge.b], pixel[edge.a])) > 0.0f;
}

/* Edges that follow on are drawn as one smooth strand. At a kink two round ends meet. */
static void paint_rope(sq_painter *painter, const sq_body_view *body, float width) {
    const sq_edge *edges = body->edges;
    for (uint32_t first = 0, i = 1; i <= body->edge_count; i++) {
        if (i == body->edge_count ||
            !follows_on(sq_pixels(painter, body), edges[i - 1], edges[i])) {
            paint_strand(painter, body, (sq_range){first, i - first}, width);
            first = i;
        }
    }
}

/* Gathered cloth is darker, and its back darker still. Squares of it alternate like gingham. */
static void paint_sheet(sq_painter *painter, const sq_body_view *body) {
    const sq_vec2 *pixel = sq_pixels(painter, body);
    const sq_color color = color_of(painter, body);
    const float zoom = painter->options.camera.zoom;
    const sq_triangle *cells = sq_read_cells(painter, body);
    for (uint32_t i = 0; i < body->cell_count; i++) {
        const float spread = -sq_triangle_area(cells[i], pixel) /
                             (zoom * zoom * sq_triangle_area(cells[i], body->particles.shape));
        const sq_color dyed = sq_lighten(color, i / 2 % 2 ? 0.12f : 0.0f);
        const sq_color shade = sq_darken(dyed, spread > 0.0f ? 0.6f * (1.0f - spread) : 0.75f);
        const uint32_t first = sq_next_vertex(painter->list);
        for (uint32_t k = 0; k < 3; k++) {
            sq_add_vertex(painter->list, pixel[cells[i].corners[k]], shade);
        }
        sq_add_triangle(painter->list, first, first + 1, first + 2);
    }
}

static void paint_threads(const sq_painter *painter, const sq_body_view *body, float width,
                          sq_color color) {
    const sq_edge *edges = body->edges;
    const sq_vec2 *pixel = sq_pixels(painter, body);
    for (uint32_t i = 0; i < body->edge_count; i++) {
        sq_draw_line(painter->list, pixel[edges[i].a], pixel[edges[i].b], width, color);
    }
}

static void paint_beads(sq_painter *painter, const sq_body_view *body, sq_color color) {
    for (uint32_t i = 0; body->bead_radius > 0.0f && i < body->particles.count; i++) {
        sq_draw_disc(painter->list, sq_pixels(painter, body)[i],
                     body->particles.beads[i].radius * painter->options.camera.zoom, color);
    }
}

void sq_paint_open_body(sq_painter *painter, const sq_body_view *body) {
    const float width =
        sq_max(2.0f * body->skin * painter->options.camera.zoom, 1.5f * painter->options.scale);
    const sq_color color = color_of(painter, body);
    if (body->kind == SQ_ROPE && body->edge_count > 0) {
        paint_rope(painter, body, width);
    } else if (body->cell_count > 0) {
        /* The threads lie behind, where they show as a hem and keep a flattened sheet visible. */
        paint_threads(painter, body, width, sq_darken(color, 0.4f));
        if (!sq_paint_picture(painter, body, 0.0f)) {
            paint_sheet(painter, body);
        }
    } else {
        const bool dense = body->edge_count > 6 * body->particles.count;
        paint_threads(painter, body, (dense ? 0.6f : 0.9f) * width,
                      sq_fade(sq_darken(color, 0.3f), dense ? 0.2f : 1.0f));
        for (uint32_t i = 0; i < body->particles.count; i++) {
            sq_draw_disc(painter->list, sq_pixels(painter, body)[i],
                         sq_max(1.3f * width, 2.5f * painter->options.scale), color);
        }
    }
    paint_beads(painter, body, color);
}
