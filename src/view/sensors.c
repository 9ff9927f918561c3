/* A sensor is a faint patch, which lights up while a body is in it. */
#include "base/portable.h"
#include "view/parts.h"

enum {
    CORNER_STEPS = 12
};

/* Its box, rounded by its radius. */
static void trace_sensor(sq_painter *painter, const sq_sensor_def *sensor) {
    const sq_box box = sensor->box;
    const sq_vec2 corners[4] = {box.max, {box.min.x, box.max.y}, box.min, {box.max.x, box.min.y}};
    const uint32_t steps = sensor->radius > 0.0f ? CORNER_STEPS : 0;
    painter->contour.count = 0;
    for (uint32_t i = 0; i < 4; i++) {
        for (uint32_t k = 0; k <= steps; k++) {
            const sq_vec2 outward = sq_direction(0.25f * ((float)i + (float)k / CORNER_STEPS));
            SQ_PUSH(painter->contour,
                    sq_to_screen(&painter->options.camera,
                                 sq_add_scaled(corners[i], outward, sensor->radius)));
        }
    }
}

static void paint_sensor(sq_painter *painter, sq_sensor_id id) {
    const sq_sensor_def sensor = sq_sensor_definition(painter->world, id);
    if (!sq_box_overlaps(sq_box_grow(sensor.box, sensor.radius),
                         sq_visible_world(&painter->options.camera))) {
        return;
    }
    const bool lit = sq_sensor_bodies(painter->world, id, NULL, 0) > 0;
    trace_sensor(painter, &sensor);
    const sq_vec2 *points = painter->contour.items;
    const uint32_t count = painter->contour.count;
    const sq_color tint = sq_fade(sq_rgb(SQ_SENSOR_TINT), lit ? 0.26f : 0.06f);
    const sq_glow flat = {points[0], painter->options.camera.size, tint, tint, tint};
    sq_fill_polygon(painter->list, points, &(sq_range){0, count}, 1, &flat, &painter->filler);
    for (uint32_t i = 0; i < count; i++) {
        sq_draw_line(painter->list, points[i], points[(i + 1) % count],
                     (lit ? 2.0f : 1.2f) * painter->options.scale,
                     sq_fade(sq_rgb(SQ_SENSOR_TINT), lit ? 1.0f : 0.5f));
    }
}

void sq_paint_sensors(sq_painter *painter) {
    for (uint32_t i = 0; i < sq_world_sensor_count(painter->world); i++) {
        paint_sensor(painter, sq_world_sensor(painter->world, i));
    }
}
