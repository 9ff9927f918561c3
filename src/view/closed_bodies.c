/* A closed body: a smooth curve through its outline, filled, with a rim and a highlight. */
#include "base/portable.h"
#include "view/curves.h"
#include "view/parts.h"

#define CORNER_COSINE 0.6f   /* a sharper turn in the rest shape is drawn as a corner */
#define SMALLEST_SHINY 14.0f /* px */

static bool is_corner(const sq_body_view *body, sq_edge in, sq_edge out) {
    const sq_vec2 *shape = body->particles.shape;
    const sq_vec2 before = sq_sub(shape[in.b], shape[in.a]);
    const sq_vec2 after = sq_sub(shape[out.b], shape[out.a]);
    return body->kind != SQ_BALL && body->kind != SQ_BLOB &&
           sq_dot(before, after) < CORNER_COSINE * sq_length(before) * sq_length(after);
}

static void trace_curve(sq_painter *painter, const sq_body_view *body, const sq_edge *edges,
                        uint32_t count) {
    const sq_vec2 *pixel = sq_pixels(painter, body);
    painter->curve.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const sq_edge before = edges[i > 0 ? i - 1 : count - 1];
        const sq_edge after = edges[i + 1 < count ? i + 1 : 0];
        const sq_vec2 a = pixel[edges[i].a];
        const sq_vec2 b = pixel[edges[i].b];
        const sq_vec2 points[4] = {
            is_corner(body, before, edges[i]) ? sq_lerp(b, a, 2.0f) : pixel[before.a], a, b,
            is_corner(body, edges[i], after) ? sq_lerp(a, b, 2.0f) : pixel[after.b]};
        sq_add_curve(&painter->curve, points);
    }
}

/* Moves the curve out to where the body's skin ends. With y down, outward is to the left. */
static void offset_curve(sq_painter *painter, float distance) {
    const sq_vec2 *curve = painter->curve.items;
    const uint32_t count = painter->curve.count;
    sq_vec2 in = sq_left(sq_unit_or(sq_sub(curve[0], curve[count - 1]), sq_v(1.0f, 0.0f)));
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 out =
            sq_unit_or(sq_left(sq_sub(curve[i + 1 < count ? i + 1 : 0], curve[i])), in);
        const bool rounded =
            distance > 1.0f && sq_dot(in, out) < CORNER_COSINE && sq_cross(in, out) < 0.0f;
        if (rounded) {
            SQ_PUSH(painter->contour, sq_add_scaled(curve[i], in, distance));
        }
        SQ_PUSH(painter->contour,
                sq_add_scaled(curve[i], sq_unit_or(sq_add(in, out), out), distance));
        if (rounded) {
            SQ_PUSH(painter->contour, sq_add_scaled(curve[i], out, distance));
        }
        in = out;
    }
}

/* The highlight lies along the upper left of the contour, so it bends and stretches with it. */
static void paint_highlight(const sq_painter *painter, sq_box bounds) {
    const sq_vec2 center = sq_box_center(bounds);
    const sq_vec2 size = sq_box_size(bounds);
    sq_vec2 ends[2];
    float least = INFINITY;
    for (uint32_t i = 0; i < 2; i++) {
        const sq_vec2 round = sq_direction(i == 0 ? 0.60f : 0.705f);
        const sq_vec2 way = sq_unit_or(sq_v(round.x * size.x, round.y * size.y), round);
        const float distance = sq_distance_out(&painter->contour, center, way);
        ends[i] = sq_add_scaled(center, way, 0.72f * distance);
        least = sq_min(least, distance);
    }
    if (least > 0.15f * sq_min(size.x, size.y)) {
        const sq_vec2 axis = sq_scale(sq_sub(ends[1], ends[0]), 0.5f);
        sq_draw_ellipse(painter->list, sq_add(ends[0], axis), axis,
                        sq_min(0.11f * least, 0.6f * sq_length(axis)),
                        sq_fade(sq_rgb(0xffffff), 0.5f));
    }
}

/* Traces the contour too, unless a picture has. */
static void find_loops(sq_painter *painter, const sq_body_view *body, bool traced, float outset) {
    const sq_edge *edges = body->edges;
    painter->loops.count = 0;
    painter->contour.count = traced ? painter->contour.count : 0;
    for (uint32_t first = 0, count = 0; first < body->edge_count; first += count) {
        const uint32_t start = traced ? first : painter->contour.count;
        count = first == 0 ? body->outline_count : sq_edges_in_loop(edges + first);
        if (!traced) {
            trace_curve(painter, body, edges + first, count);
            offset_curve(painter, outset);
        }
        SQ_PUSH(painter->loops, (sq_range){start, traced ? count : painter->contour.count - start});
    }
}

void sq_paint_closed_body(sq_painter *painter, const sq_body_view *body) {
    const float zoom = painter->options.camera.zoom;
    const bool thin = body->picture || sq_holds_liquid(painter, body);
    const float rim = sq_clamp(0.045f * sqrtf(body->rest_area) * zoom, 1.0f,
                               sq_max((thin ? 0.025f : 0.04f) * zoom, 1.0f));
    const float outset = body->skin * zoom - 0.5f * rim + 0.25f;
    const bool pictured = sq_paint_picture(painter, body, outset);
    find_loops(painter, body, pictured, outset);
    const sq_path *contour = &painter->contour;
    const sq_box bounds = sq_box_of_points(contour->items, contour->count);
    const sq_vec2 size = sq_box_size(sq_box_grow(bounds, 0.5f));
    /* A popped ball fades with its gas, until only the skin is left. */
    const sq_color color = sq_fade(sq_body_color(body), body->venting ? body->filled : 1.0f);
    const sq_glow glow = {sq_add(bounds.min, sq_v(0.38f * size.x, 0.32f * size.y)),
                          sq_scale(size, body->kind == SQ_JELLY ? 0.9f : 0.75f),
                          sq_lighten(color, 0.48f), color, sq_darken(color, 0.45f)};
    const bool clear = !pictured && sq_holds_liquid(painter, body);
    if (clear) {
        sq_paint_balloon_skin(painter, body, bounds);
    } else if (!pictured) {
        sq_fill_polygon(painter->list, contour->items, painter->loops.items, painter->loops.count,
                        &glow, &painter->filler);
    }
    sq_color edge =
        pictured ? sq_rgb(0x39435e) : sq_darken(sq_body_color(body), clear ? 0.15f : 0.62f);
    edge = body->id.serial == painter->options.highlight.serial
               ? sq_lighten(sq_body_color(body), 0.7f)
               : edge;
    for (uint32_t i = 0; i < painter->loops.count; i++) {
        sq_draw_path(painter->list, contour->items + painter->loops.items[i].first,
                     painter->loops.items[i].count, true, rim, edge);
    }
    if (sq_box_longer_side(bounds) > SMALLEST_SHINY && painter->loops.count == 1 && !pictured &&
        !clear && !body->venting) {
        paint_highlight(painter, bounds);
    }
}
