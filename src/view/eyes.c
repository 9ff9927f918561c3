/* A blob's eyes ride on its flesh, follow the action, and blink. */
#include "view/eyes.h"

#include "view/parts.h"

enum {
    BLINK_EVERY = 470,
    BLINK_TICKS = 14
};

bool sq_is_blinking(sq_body_id body, uint64_t tick) {
    return (tick + 100 + (uint64_t)body.serial * 131) % BLINK_EVERY < BLINK_TICKS;
}

/* Where a point of the rest shape is now: a mean of the particles that began near it. */
static sq_vec2 follow_flesh(const sq_painter *painter, const sq_body_view *body, sq_vec2 point,
                            float size) {
    const sq_vec2 *shape = body->particles.shape;
    sq_vec2 mean = {0.0f, 0.0f};
    float total = 0.0f;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const float spread = sq_length_squared(sq_sub(shape[i], point)) / (size * size) + 0.05f;
        const float weight = 1.0f / (spread * spread * spread);
        total += weight;
        mean = sq_lerp(mean, sq_pixels(painter, body)[i], weight / total);
    }
    return mean;
}

void sq_paint_eyes(sq_painter *painter, const sq_body_view *body) {
    const float size = sqrtf(body->rest_area);
    const bool startled = painter->hand.body.serial == body->id.serial;
    const float radius = (startled ? 0.125f : 0.105f) * size * painter->options.camera.zoom;
    if (body->kind != SQ_BLOB || radius < 1.5f) {
        return;
    }
    const sq_vec2 middle =
        sq_box_center(sq_box_of_points(body->particles.shape, body->particles.count));
    const sq_vec2 eyes[2] = {
        follow_flesh(painter, body, sq_add_scaled(middle, sq_v(-0.17f, 0.08f), size), size),
        follow_flesh(painter, body, sq_add_scaled(middle, sq_v(0.17f, 0.08f), size), size)};
    const sq_vec2 across = sq_scale(sq_unit_or(sq_sub(eyes[1], eyes[0]), sq_v(1.0f, 0.0f)), radius);
    const bool blinking = !startled && sq_is_blinking(body->id, painter->options.tick);
    for (uint32_t i = 0; i < 2; i++) {
        if (blinking) {
            sq_draw_ellipse(painter->list, eyes[i], across, 0.2f * radius, sq_rgb(SQ_INK));
            continue;
        }
        const sq_vec2 gaze =
            sq_shorten(sq_scale(sq_sub(painter->interest, eyes[i]), 0.15f), 0.42f * radius);
        sq_draw_disc(painter->list, eyes[i], radius, sq_rgb(0xffffff));
        sq_draw_disc(painter->list, sq_add(eyes[i], gaze), (startled ? 0.38f : 0.5f) * radius,
                     sq_rgb(SQ_INK));
    }
}
