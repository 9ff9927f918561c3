/* A rigid body: flat, with straight sides and slightly rounded corners, or a true circle. */
#include "base/portable.h"
#include "view/finishes.h"
#include "view/parts.h"

#define SMALLEST_MARKED 16.0f /* px across; less has no room for grain, so a crowd stays cheap */
#define ROUNDING 0.045f       /* m */
#define MOST_ROUNDING 7.0f    /* pt */
#define SMOOTH_COSINE 0.9f    /* a gentler turn needs no rounding */

/* With y down, outward is to the left. Each convex corner is cut back by `rounding`, in a curve. */
static void trace_polygon(sq_path *contour, const sq_vec2 *corners, uint32_t count, float outset,
                          float rounding) {
    sq_vec2 before = sq_sub(corners[0], corners[count - 1]);
    sq_vec2 in = sq_unit_or(before, sq_v(1.0f, 0.0f));
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 after = sq_sub(corners[i + 1 < count ? i + 1 : 0], corners[i]);
        const sq_vec2 out = sq_unit_or(after, in);
        const sq_vec2 between = sq_unit_or(sq_add(in, out), out);
        const sq_vec2 tip = sq_add_scaled(corners[i], sq_left(between),
                                          outset / sq_max(sq_dot(between, out), 0.5f));
        if (rounding > 1.5f && sq_dot(in, out) < SMOOTH_COSINE && sq_cross(in, out) < 0.0f) {
            const float cut = sq_min(rounding, 0.3f * sq_min(sq_length(before), sq_length(after)));
            SQ_PUSH(*contour, sq_add_scaled(tip, in, -cut));
            SQ_PUSH(*contour, sq_add_scaled(tip, sq_sub(out, in), 0.25f * cut));
            SQ_PUSH(*contour, sq_add_scaled(tip, out, cut));
        } else {
            SQ_PUSH(*contour, tip);
        }
        before = after;
        in = out;
    }
}

/* Its sides stray from the circle by a quarter of a pixel at most. */
static void trace_circle(sq_path *contour, sq_vec2 center, float radius) {
    const uint32_t sides = (uint32_t)sq_clamp(4.5f * sqrtf(sq_max(radius, 0.0f)), 8.0f, 512.0f);
    const sq_vec2 step = sq_direction(-1.0f / (float)sides);
    sq_vec2 arm = {radius, 0.0f};
    for (uint32_t i = 0; i < sides; i++) {
        SQ_PUSH(*contour, sq_add(center, arm));
        arm = sq_rotate(arm, step);
    }
}

static sq_vec2 mean_of(const sq_vec2 *points, uint32_t count) {
    sq_vec2 mean = {0.0f, 0.0f};
    for (uint32_t i = 0; i < count; i++) {
        mean = sq_add_scaled(mean, points[i], 1.0f / (float)count);
    }
    return mean;
}

static void fill(sq_painter *painter, sq_vec2 center, sq_vec2 size, sq_color color) {
    const sq_glow glow = {center, sq_scale(size, 0.7f), sq_lighten(color, 0.1f), color,
                          sq_darken(color, 0.12f)};
    sq_fill_polygon(painter->list, painter->contour.items, &(sq_range){0, painter->contour.count},
                    1, &glow, &painter->filler);
}

void sq_paint_rigid_body(sq_painter *painter, const sq_body_view *body) {
    const float zoom = painter->options.camera.zoom;
    const sq_vec2 *corners = sq_pixels(painter, body);
    const uint32_t count = body->particles.count;
    const sq_vec2 center = mean_of(corners, count);
    const float rim = sq_clamp(0.025f * zoom, 1.0f, 3.0f * painter->options.scale);
    const float outset = body->skin * zoom - 0.5f * rim + 0.25f;
    const bool pictured = sq_paint_picture(painter, body, outset);
    /* From its shape, as corners that are blended between ticks cut across their circle. */
    const sq_vec2 *shape = body->particles.shape;
    const float radius = body->round ? zoom * sq_distance(shape[0], mean_of(shape, count)) : 0.0f;
    painter->contour.count = 0;
    if (body->round) {
        trace_circle(&painter->contour, center, radius + outset);
    } else {
        trace_polygon(&painter->contour, corners, count, outset,
                      pictured ? 0.0f
                               : sq_min(ROUNDING * zoom, MOST_ROUNDING * painter->options.scale));
    }

    const sq_color color = sq_body_color(body);
    const sq_finish finish = sq_finish_of(color);
    const sq_vec2 size = sq_box_size(sq_box_grow(sq_box_of_points(corners, count), 0.5f));
    if (!pictured) {
        fill(painter, center, size, sq_fade(color, finish == SQ_FINISH_ICE ? 0.84f : 1.0f));
    }
    if (!pictured && body->round) {
        sq_paint_spokes(painter, center,
                        sq_scale(sq_unit_or(sq_sub(corners[0], center), sq_v(1.0f, 0.0f)), radius),
                        color);
    } else if (!pictured && sq_max(size.x, size.y) > SMALLEST_MARKED * painter->options.scale) {
        sq_paint_finish(painter, body, finish);
    }
    sq_color edge = finish == SQ_FINISH_ICE ? sq_lighten(color, 0.6f) : sq_darken(color, 0.55f);
    edge = pictured ? sq_rgb(0x39435e) : edge;
    edge = body->id.serial == painter->options.highlight.serial ? sq_lighten(color, 0.8f) : edge;
    sq_draw_path(painter->list, painter->contour.items, painter->contour.count, true, rim, edge);
}
