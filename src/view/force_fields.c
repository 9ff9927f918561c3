/* An attractor is a dot among arrows that show which way it pulls. A repelling wall has bands. */
#include "base/portable.h"
#include "view/parts.h"
#include "view/walls.h"

#define SMALLEST_CORE 7.0f /* pt */
#define ARROW_GAP 5.0f     /* pt */
#define ARROW_LENGTH 16.0f /* pt */
#define BAND_GAP 6.0f      /* pt */

enum {
    ARROWS = 8,
    BANDS = 3
};

static void paint_attractor(const sq_painter *painter, const sq_attractor_def *def) {
    const float point = painter->options.scale;
    const sq_color tint = sq_rgb(SQ_ATTRACTOR_TINT);
    const sq_vec2 center = sq_to_screen(&painter->options.camera, def->position);
    const float core = sq_max(def->radius * painter->options.camera.zoom, SMALLEST_CORE * point);
    const float reach[2] = {core + ARROW_GAP * point, core + (ARROW_GAP + ARROW_LENGTH) * point};
    if (!sq_box_overlaps(sq_box_around(center, reach[1]), painter->list->screen)) {
        return;
    }
    sq_draw_disc(painter->list, center, core, sq_fade(tint, 0.12f));
    sq_draw_ring(painter->list, center, core, 1.2f * point, sq_fade(tint, 0.6f));
    sq_draw_disc(painter->list, center, 3.5f * point, tint);
    const uint32_t tip = def->strength < 0.0f;
    for (uint32_t i = 0; i < ARROWS; i++) {
        const sq_vec2 outward = sq_direction((float)i / ARROWS);
        sq_draw_arrow(painter->list, sq_add_scaled(center, outward, reach[1 - tip]),
                      sq_add_scaled(center, outward, reach[tip]), 1.5f * point,
                      sq_fade(tint, 0.6f));
    }
}

static void paint_bands(const sq_painter *painter, const sq_wall_def *line) {
    const sq_camera *camera = &painter->options.camera;
    const sq_vec2 half = sq_scale(sq_left(sq_facing(line)), sq_length(camera->size) / camera->zoom);
    for (uint32_t i = 1; i <= BANDS; i++) {
        const sq_vec2 middle = sq_add_scaled(
            sq_foot_on_line(line, camera->center), sq_facing(line),
            SQ_WALL_SKIN + (float)i * BAND_GAP * painter->options.scale / camera->zoom);
        sq_draw_line(painter->list, sq_to_screen(camera, sq_sub(middle, half)),
                     sq_to_screen(camera, sq_add(middle, half)), 1.2f * painter->options.scale,
                     sq_fade(sq_rgb(SQ_ATTRACTOR_TINT), 0.5f / (float)i));
    }
}

void sq_paint_force_fields(sq_painter *painter) {
    const sq_world *world = painter->world;
    for (uint32_t i = 0; i < sq_world_attractor_count(world); i++) {
        const sq_attractor_def def = sq_attractor_definition(world, sq_world_attractor(world, i));
        paint_attractor(painter, &def);
    }
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_nth_wall(world, i);
        if (wall.repulsion != 0.0f) {
            paint_bands(painter, &wall);
        }
    }
}
