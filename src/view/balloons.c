/* A ball with liquid in it: a film of rubber over the liquid, clear in the middle and dense toward
 * its edge, where it is seen aslant. */
#include "base/portable.h"
#include "view/curves.h"
#include "view/parts.h"

#define SMALLEST_GLOSSY 12.0f /* px across */

enum {
    REMEMBERED = 256, /* serials, to save looking for the same ball again */
    RINGS = 5,
    GLEAM_POINTS = 13
};

static void flag_balloon(sq_painter *painter, sq_body_id id) {
    for (uint32_t i = 0; i < painter->visible.count; i++) {
        painter->holds_liquid.items[i] |= painter->visible.items[i].id.serial == id.serial;
    }
}

/* In one pass, as asking each ball would take a pass for each. */
void sq_find_balloons(sq_painter *painter) {
    SQ_SET_COUNT(painter->holds_liquid, painter->visible.count);
    memset(painter->holds_liquid.items, 0, painter->visible.count * sizeof(bool));
    const sq_liquid_view liquid = sq_world_liquid(painter->world);
    uint32_t flagged[REMEMBERED] = {0};
    for (uint32_t i = 0; painter->visible.count > 0 && i < liquid.count; i++) {
        const sq_body_id id = liquid.vessels[i];
        if (id.serial && flagged[id.serial % REMEMBERED] != id.serial) {
            flagged[id.serial % REMEMBERED] = id.serial;
            flag_balloon(painter, id);
        }
    }
}

static void paint_film(const sq_painter *painter, sq_vec2 center, sq_color color) {
    static const float reaches[RINGS] = {0.0f, 0.6f, 0.78f, 0.9f, 1.0f};
    static const float opacities[RINGS] = {0.04f, 0.08f, 0.24f, 0.56f, 0.95f};
    const sq_path *contour = &painter->contour;
    const uint32_t first = sq_next_vertex(painter->list);
    for (uint32_t i = 0; i < contour->count; i++) {
        for (uint32_t ring = 0; ring < RINGS; ring++) {
            sq_add_vertex(
                painter->list, sq_lerp(center, contour->items[i], reaches[ring]),
                sq_fade(sq_lighten(color, 0.45f * (1.0f - reaches[ring])), opacities[ring]));
        }
        sq_add_strip(painter->list, first + RINGS * i, first + RINGS * ((i + 1) % contour->count),
                     RINGS);
    }
}

/* A crescent that follows the skin, so that it bends and stretches with it. */
typedef struct gleam {
    float from, to;       /* turns, clockwise from the right */
    float reach, breadth; /* shares of the way out */
    float opacity;
} gleam;

static void paint_gleam(const sq_painter *painter, sq_vec2 center, sq_vec2 size, gleam shape) {
    const sq_color white = sq_rgb(0xffffff);
    const uint32_t first = sq_next_vertex(painter->list);
    for (uint32_t i = 0; i < GLEAM_POINTS; i++) {
        const sq_vec2 along = sq_direction(0.5f * (float)i / (GLEAM_POINTS - 1));
        const sq_vec2 round =
            sq_direction(shape.from + (shape.to - shape.from) * 0.5f * (1.0f - along.x));
        const sq_vec2 way = sq_unit_or(sq_v(round.x * size.x, round.y * size.y), round);
        const float out = sq_distance_out(&painter->contour, center, way);
        const float half = 0.5f * shape.breadth * out * sq_max(along.y, 0.0f);
        const float offsets[4] = {half + 1.0f, half, -half, -half - 1.0f};
        const float opacities[4] = {0.0f, 1.0f, 0.7f, 0.0f};
        for (uint32_t k = 0; k < 4; k++) {
            sq_add_vertex(painter->list, sq_add_scaled(center, way, shape.reach * out + offsets[k]),
                          sq_fade(white, shape.opacity * opacities[k] * sq_min(2.0f * half, 1.0f)));
        }
        if (i > 0) {
            sq_add_strip(painter->list, first + 4 * (i - 1), first + 4 * i, 4);
        }
    }
}

/* It is at the particle that started at the top, and so shows the balloon turn. */
static void paint_knot(const sq_painter *painter, const sq_body_view *body, sq_color color) {
    const sq_edge *edges = body->edges;
    uint32_t top = 0;
    for (uint32_t i = 1; i < body->outline_count; i++) {
        top = body->particles.shape[edges[i].a].y > body->particles.shape[edges[top].a].y ? i : top;
    }
    const sq_vec2 *pixel = sq_pixels(painter, body);
    const sq_edge before = edges[(top + body->outline_count - 1) % body->outline_count];
    const sq_vec2 side = sq_unit_or(sq_sub(pixel[edges[top].b], pixel[before.a]), sq_v(1.0f, 0.0f));
    const float zoom = painter->options.camera.zoom;
    const float size = 0.06f * sqrtf(body->rest_area) * zoom;
    const sq_vec2 neck = sq_add_scaled(pixel[edges[top].a], sq_left(side), body->skin * zoom);
    sq_draw_ellipse(painter->list, sq_add_scaled(neck, sq_left(side), 0.45f * size),
                    sq_scale(sq_left(side), 0.8f * size), 0.55f * size, sq_darken(color, 0.3f));
    sq_draw_ellipse(painter->list, sq_add_scaled(neck, sq_left(side), 1.25f * size),
                    sq_scale(side, size), 0.42f * size, color);
}

/* Its far side, which shows where there is gas in it. */
void sq_paint_balloon_back(sq_painter *painter, const sq_body_view *body) {
    if (!sq_holds_liquid(painter, body)) {
        return;
    }
    sq_path *contour = &painter->contour;
    SQ_SET_COUNT(*contour, body->outline_count);
    for (uint32_t i = 0; i < body->outline_count; i++) {
        contour->items[i] = sq_pixels(painter, body)[body->edges[i].a];
    }
    const sq_box bounds = sq_box_grow(sq_box_of_points(contour->items, contour->count), 0.5f);
    const sq_color color = sq_fade(sq_lighten(sq_body_color(body), 0.55f), 0.6f);
    const sq_glow flat = {sq_box_center(bounds), sq_box_size(bounds), color, color, color};
    sq_fill_polygon(painter->list, contour->items, &(sq_range){0, contour->count}, 1, &flat,
                    &painter->filler);
}

void sq_paint_balloon_skin(const sq_painter *painter, const sq_body_view *body, sq_box bounds) {
    static const gleam gleams[] = {{0.555f, 0.675f, 0.74f, 0.17f, 0.85f},
                                   {0.695f, 0.725f, 0.76f, 0.11f, 0.85f},
                                   {0.03f, 0.27f, 0.82f, 0.08f, 0.32f}};
    const sq_vec2 center = sq_box_center(bounds);
    paint_knot(painter, body, sq_body_color(body));
    paint_film(painter, center, sq_body_color(body));
    for (uint32_t i = 0; sq_box_longer_side(bounds) > SMALLEST_GLOSSY && i < SQ_COUNT_OF(gleams);
         i++) {
        paint_gleam(painter, center, sq_box_size(bounds), gleams[i]);
    }
}
