#include "view/plumbing.h"

#include "base/portable.h"
#include "base/segment.h"
#include "view/palette.h"
#include "view/strokes.h"

#define STEEL 0x9aa7ccu
#define OUTLINE_GAP 4.0f /* pt */
#define SWIRL_RATE 0.6   /* turns/s */

enum {
    SWIRL_ARMS = 3,
    SWIRL_POINTS = 12
};

/* A tap's own frame has its mouth at the origin, and the flow along y. */
static sq_vec2 flow_of(const sq_tap_def *tap) {
    return sq_unit_or(tap->velocity, sq_v(0.0f, -1.0f));
}

/* The metres in which its parts are measured, so that a wide tap is not also long. */
static float gauge_of(const sq_tap_def *tap) {
    return sq_clamp(tap->width, 0.16f, 0.28f);
}

static sq_box extent_of(const sq_tap_def *tap) {
    const float gauge = gauge_of(tap);
    const float half = 0.5f * tap->width + 0.55f * gauge;
    return (sq_box){{-half, -1.5f * gauge}, {half, 0.4f * gauge}};
}

static void find_corners(const sq_tap_def *tap, float margin, sq_vec2 corners[4]) {
    const sq_box box = sq_box_grow(extent_of(tap), margin);
    const sq_vec2 own[4] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    for (uint32_t i = 0; i < 4; i++) {
        corners[i] = sq_add(tap->position, sq_rotate(own[i], sq_right(flow_of(tap))));
    }
}

sq_box sq_tap_picture_bounds(const sq_tap_def *tap) {
    sq_vec2 corners[4];
    find_corners(tap, 0.0f, corners);
    return sq_box_of_points(corners, 4);
}

float sq_tap_picture_distance(const sq_tap_def *tap, sq_vec2 point) {
    const sq_vec2 offset = sq_sub(point, tap->position);
    const sq_vec2 flow = flow_of(tap);
    return sq_box_distance(extent_of(tap), sq_v(sq_cross(offset, flow), sq_dot(offset, flow)));
}

/* A length of pipe, lit from the left. */
static void draw_pipe(sq_draw_list *list, sq_box box, float rounding, sq_color color) {
    const float rim = 0.22f * rounding;
    const float width = sq_box_size(box).x;
    sq_draw_rounded_box(list, box, rounding, sq_darken(color, 0.55f));
    sq_draw_rounded_box(list, sq_box_grow(box, -rim), rounding - rim, color);
    const sq_box shine = {{box.min.x + 0.14f * width, box.min.y + 0.7f * rounding},
                          {box.min.x + 0.26f * width, box.max.y - 0.7f * rounding}};
    sq_draw_rounded_box(list, shine, rounding, sq_lighten(color, 0.6f));
}

/* In pixels, in the tap's own frame. As on a real valve, the lever lies along the pipe when open.
 */
static void draw_upright_tap(sq_draw_list *list, const sq_tap_def *tap, float zoom) {
    const float gauge = gauge_of(tap) * zoom;
    const sq_box extent = extent_of(tap);
    const sq_box whole = {sq_scale(extent.min, zoom), sq_scale(extent.max, zoom)};
    const float waist = whole.max.x - 0.22f * gauge;
    draw_pipe(list, (sq_box){{-waist, whole.min.y}, {waist, 0.0f}}, 0.36f * gauge, sq_rgb(STEEL));
    draw_pipe(list, (sq_box){{whole.min.x, -0.1f * gauge}, whole.max}, 0.22f * gauge,
              sq_lighten(sq_rgb(STEEL), 0.4f));
    const sq_vec2 pivot = {0.0f, -0.78f * gauge};
    const sq_vec2 arm = sq_scale(tap->open ? sq_v(0.15f, 0.5f) : sq_v(0.5f, 0.15f), gauge);
    const sq_box lever = {sq_sub(pivot, arm), sq_add(pivot, arm)};
    const sq_color color = tap->open ? sq_liquid_color(&tap->liquid) : sq_rgb(SQ_ALERT);
    sq_draw_rounded_box(list, sq_box_grow(lever, 0.06f * gauge), gauge, sq_rgb(SQ_PANEL_EDGE));
    sq_draw_rounded_box(list, lever, gauge, color);
    sq_draw_rounded_box(list, sq_box_around(pivot, 0.08f * gauge), gauge, sq_rgb(SQ_WHITE));
}

void sq_draw_tap(sq_draw_list *list, const sq_camera *camera, const sq_tap_def *tap,
                 float opacity) {
    if (!sq_box_overlaps(sq_tap_picture_bounds(tap), sq_visible_world(camera))) {
        return;
    }
    const uint32_t first = list->vertices.count;
    draw_upright_tap(list, tap, camera->zoom);
    const sq_vec2 mouth = sq_to_screen(camera, tap->position);
    const sq_vec2 turn = sq_right(sq_v(flow_of(tap).x, -flow_of(tap).y));
    for (uint32_t i = first; i < list->vertices.count; i++) {
        sq_vertex *vertex = &list->vertices.items[i];
        vertex->position = sq_add(mouth, sq_rotate(vertex->position, turn));
        vertex->color = sq_fade(vertex->color, opacity);
    }
}

void sq_draw_drain(sq_draw_list *list, const sq_camera *camera, const sq_drain_def *drain,
                   double seconds, float opacity) {
    const sq_vec2 center = sq_to_screen(camera, drain->position);
    const float radius = sq_max(drain->radius * camera->zoom, 3.0f);
    if (!sq_box_overlaps(sq_box_around(center, radius + 1.0f), list->screen)) {
        return;
    }
    const float rim = sq_clamp(0.04f * camera->zoom, 1.0f, 0.2f * radius + 1.0f);
    sq_draw_disc(list, center, radius - 0.5f * rim, sq_fade(sq_rgb(0x05070d), 0.85f * opacity));
    const float turned = (float)fmod(SWIRL_RATE * seconds, 1.0);
    for (uint32_t arm = 0; arm < SWIRL_ARMS; arm++) {
        sq_vec2 points[SWIRL_POINTS];
        for (uint32_t i = 0; i < SWIRL_POINTS; i++) {
            const float out = (float)i / (SWIRL_POINTS - 1);
            const sq_vec2 way = sq_direction(turned + (float)arm / SWIRL_ARMS - 0.55f * out);
            points[i] = sq_add_scaled(center, way, (0.1f + 0.9f * out) * (radius - rim));
        }
        sq_draw_path(list, points, SWIRL_POINTS, false, 0.55f * rim,
                     sq_fade(sq_rgb(STEEL), 0.6f * opacity));
    }
    sq_draw_ring(list, center, radius - 0.5f * rim, rim, sq_fade(sq_rgb(STEEL), opacity));
}

void sq_outline_tap(sq_draw_list *list, const sq_camera *camera, const sq_tap_def *tap, float scale,
                    sq_color color) {
    sq_vec2 corners[4];
    find_corners(tap, OUTLINE_GAP * scale / camera->zoom, corners);
    for (uint32_t i = 0; i < 4; i++) {
        corners[i] = sq_to_screen(camera, corners[i]);
    }
    sq_draw_path(list, corners, 4, true, 2.0f * scale, color);
}

void sq_outline_drain(sq_draw_list *list, const sq_camera *camera, const sq_drain_def *drain,
                      float scale, sq_color color) {
    sq_draw_ring(list, sq_to_screen(camera, drain->position),
                 drain->radius * camera->zoom + OUTLINE_GAP * scale, 2.0f * scale, color);
}
