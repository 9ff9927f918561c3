#include "view/finishes.h"

#include "base/portable.h"

#define GRAIN_GAP 0.09f      /* m */
#define FINEST_GRAIN 5.0f    /* pt */
#define RIVET_INSET 0.09f    /* m */
#define SMALLEST_SPOKED 9.0f /* px of radius */

enum {
    MOST_GRAIN_LINES = 9,
    MOST_CROSSINGS = 16,
    MOST_RIVETS = 8,
    SPOKES = 5
};

sq_finish sq_finish_of(sq_color color) {
    const float red = color.r;
    const float green = color.g;
    const float blue = color.b;
    const float most = sq_max(red, sq_max(green, blue));
    const float chroma = most - sq_min(red, sq_min(green, blue));
    if (blue > 215.0f && green > 200.0f && blue > red + 20.0f && green > red + 10.0f) {
        return SQ_FINISH_ICE;
    }
    if (chroma < 48.0f) {
        return SQ_FINISH_STEEL;
    }
    const bool is_brown = red > green && green > blue + 0.25f * chroma && chroma < 150.0f;
    return is_brown ? SQ_FINISH_WOOD : SQ_FINISH_PAINT;
}

/* Draws, of each stretch of a line that is inside the polygon, the part between two shares. */
static void draw_chords(const sq_painter *painter, const sq_body_view *body, sq_vec2 through,
                        sq_vec2 way, sq_vec2 shares, float width, sq_color color) {
    const sq_vec2 *corners = sq_pixels(painter, body);
    const uint32_t count = body->particles.count;
    float crossings[MOST_CROSSINGS];
    uint32_t found = 0;
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 a = sq_sub(corners[i], through);
        const sq_vec2 b = sq_sub(corners[i + 1 < count ? i + 1 : 0], through);
        const float side_a = sq_cross(way, a);
        const float side_b = sq_cross(way, b);
        if ((side_a > 0.0f) == (side_b > 0.0f)) {
            continue;
        }
        if (found == MOST_CROSSINGS) {
            return; /* a comb does without */
        }
        const float along = sq_dot(sq_lerp(a, b, side_a / (side_a - side_b)), way);
        uint32_t place = found++;
        for (; place > 0 && crossings[place - 1] > along; place--) {
            crossings[place] = crossings[place - 1];
        }
        crossings[place] = along;
    }
    for (uint32_t i = 0; i + 1 < found; i += 2) {
        const sq_vec2 from = sq_add_scaled(through, way, crossings[i]);
        const sq_vec2 to = sq_add_scaled(through, way, crossings[i + 1]);
        sq_draw_line(painter->list, sq_lerp(from, to, shares.x), sq_lerp(from, to, shares.y), width,
                     color);
    }
}

/* The direction of its longest side on the screen. It is chosen in the shape, where rounding cannot
 * make the equal sides of a square take turns. */
static sq_vec2 lengthwise(const sq_painter *painter, const sq_body_view *body) {
    const sq_vec2 *shape = body->particles.shape;
    const uint32_t count = body->particles.count;
    uint32_t best = 0;
    float longest = 0.0f;
    for (uint32_t i = 0; i < count; i++) {
        const float squared = sq_length_squared(sq_sub(shape[(i + 1) % count], shape[i]));
        best = squared > 1.01f * longest ? i : best;
        longest = best == i ? squared : longest;
    }
    const sq_vec2 *corners = sq_pixels(painter, body);
    return sq_unit_or(sq_sub(corners[best + 1 < count ? best + 1 : 0], corners[best]),
                      sq_v(1.0f, 0.0f));
}

/* A body seen along a direction: a point on each of the two lines that just enclose it. */
typedef struct band {
    sq_vec2 way, near, far;
} band;

static band band_along(const sq_painter *painter, const sq_body_view *body, sq_vec2 way) {
    const sq_vec2 *corners = sq_pixels(painter, body);
    float low = 0.0f;
    float high = 0.0f;
    for (uint32_t i = 1; i < body->particles.count; i++) {
        low = sq_min(low, sq_cross(way, sq_sub(corners[i], corners[0])));
        high = sq_max(high, sq_cross(way, sq_sub(corners[i], corners[0])));
    }
    return (band){way, sq_add_scaled(corners[0], sq_left(way), low),
                  sq_add_scaled(corners[0], sq_left(way), high)};
}

static void paint_grain(const sq_painter *painter, const sq_body_view *body, band across) {
    const sq_view_options *options = &painter->options;
    const float gap = sq_max(GRAIN_GAP * options->camera.zoom, FINEST_GRAIN * options->scale);
    /* The offset keeps round sizes from flickering between two counts. */
    const uint32_t lines = (uint32_t)sq_min(
        sq_distance(across.near, across.far) / gap - 0.13f + 1.0f, MOST_GRAIN_LINES + 1);
    const sq_color color = sq_fade(sq_darken(sq_body_color(body), 0.6f), 0.4f);
    sq_random random = {body->id.serial};
    for (uint32_t i = 1; i < lines; i++) {
        const float start = sq_random_between(&random, 0.04f, 0.4f);
        const float end = sq_random_between(&random, 0.6f, 0.96f);
        draw_chords(painter, body, sq_lerp(across.near, across.far, (float)i / (float)lines),
                    across.way, sq_v(start, end), options->scale, color);
    }
}

/* Only in corners that are blunt enough to have room for one. */
static void paint_rivets(const sq_painter *painter, const sq_body_view *body, float breadth) {
    const sq_vec2 *corners = sq_pixels(painter, body);
    const uint32_t count = body->particles.count;
    const float inset = sq_min(RIVET_INSET * painter->options.camera.zoom, 0.5f * breadth);
    for (uint32_t i = 0; count <= MOST_RIVETS && inset > 3.0f && i < count; i++) {
        const sq_vec2 none = {0.0f, 0.0f};
        const sq_vec2 back = sq_unit_or(sq_sub(corners[(i + count - 1) % count], corners[i]), none);
        const sq_vec2 on = sq_unit_or(sq_sub(corners[(i + 1) % count], corners[i]), none);
        const float sine = sq_cross(back, on);
        if (sine > 0.7f) {
            sq_draw_disc(painter->list, sq_add_scaled(corners[i], sq_add(back, on), inset / sine),
                         0.3f * inset, sq_darken(sq_body_color(body), 0.5f));
        }
    }
}

static void paint_glint(const sq_painter *painter, const sq_body_view *body, band across,
                        float share, float width, float opacity) {
    draw_chords(painter, body, sq_lerp(across.near, across.far, share), across.way,
                sq_v(0.2f, 0.8f), width, sq_fade(sq_rgb(0xffffff), opacity));
}

void sq_paint_finish(sq_painter *painter, const sq_body_view *body, sq_finish finish) {
    const band across = band_along(painter, body, lengthwise(painter, body));
    const float breadth = sq_distance(across.near, across.far);
    const float width = sq_min(0.1f * breadth, 4.0f * painter->options.scale);
    if (finish == SQ_FINISH_WOOD) {
        paint_grain(painter, body, across);
    } else if (finish == SQ_FINISH_STEEL) {
        paint_glint(painter, body, across, 0.28f, width, 0.3f);
        paint_rivets(painter, body, breadth);
    } else if (finish == SQ_FINISH_ICE) {
        const band slant = band_along(painter, body, sq_rotate(across.way, sq_direction(-0.125f)));
        paint_glint(painter, body, slant, 0.3f, width, 0.6f);
        paint_glint(painter, body, slant, 0.38f, 0.4f * width, 0.6f);
    }
}

void sq_paint_spokes(const sq_painter *painter, sq_vec2 center, sq_vec2 arm, sq_color color) {
    const float radius = sq_length(arm);
    const sq_color mark =
        sq_finish_of(color) == SQ_FINISH_ICE ? sq_lighten(color, 0.7f) : sq_darken(color, 0.45f);
    if (radius < SMALLEST_SPOKED) {
        sq_draw_line(painter->list, center, sq_add(center, arm), 1.0f, mark);
        return;
    }
    const float width = sq_clamp(0.07f * radius, 1.0f, 5.0f * painter->options.scale);
    const sq_vec2 step = sq_direction(1.0f / SPOKES);
    sq_vec2 spoke = sq_scale(arm, 0.78f);
    for (uint32_t i = 0; i < SPOKES; i++) {
        sq_draw_line(painter->list, center, sq_add(center, spoke), width, mark);
        spoke = sq_rotate(spoke, step);
    }
    sq_draw_ring(painter->list, center, 0.78f * radius, width, mark);
    sq_draw_disc(painter->list, center, 0.16f * radius, mark);
    /* Like spokes seem to stand or run backward at speed; one valve never does. */
    sq_draw_disc(painter->list, sq_add_scaled(center, arm, 0.91f), 0.055f * radius,
                 sq_lighten(color, 0.8f));
}
