/* A blob's eyes slide over its skin to face the player, follow the action, and blink. */
#include "view/eyes.h"

#include "view3d/parts.h"
#include "view3d/solids.h"

#define EYE_SIZE 0.18f   /* of the blob's radius */
#define EYES_APART 0.34f /* likewise, from the middle */

/* Where the surface is that way from its middle: a mean of the points that lie nearly so. */
static sq_vec3 on_surface(const sq3_painted_body *body, sq_vec3 middle, sq_vec3 direction) {
    float reach = 0.0f;
    float total = 1e-30f;
    for (uint32_t i = 0; i < body->points.count; i++) {
        const sq_vec3 offset = sq3_sub(body->points.items[i], middle);
        if (sq3_dot(body->normals.items[i], direction) > 0.0f) {
            const float astray = 1.01f - sq3_dot(sq3_unit(offset), direction);
            const float weight = 1.0f / (astray * astray * astray * astray);
            reach += weight * sq3_length(offset);
            total += weight;
        }
    }
    return sq3_add_scaled(middle, direction, reach / total);
}

static void paint_eye(sq3_painter *painter, sq_vec3 center, sq_vec3 facing, float radius,
                      bool startled) {
    if (!startled && sq_is_blinking(painter->body.view.id, painter->options.tick)) {
        sq3_add_spheroid(painter, center, radius, painter->pose.up, 0.2f, sq_rgb(SQ_INK));
        return;
    }
    const sq_vec3 wish = sq3_unit(sq3_sub(painter->interest, center));
    const sq_vec3 gaze = sq3_unit(sq3_add_scaled(facing, wish, 0.45f));
    sq3_add_sphere(painter, center, radius, sq_rgb(0xffffff));
    sq3_add_spheroid(painter, sq3_add_scaled(center, gaze, 0.85f * radius),
                     (startled ? 0.4f : 0.54f) * radius, gaze, 0.45f, sq_rgb(SQ_INK));
}

void sq3_paint_eyes(sq3_painter *painter) {
    const sq3_painted_body *body = &painter->body;
    const bool startled = painter->hand.body.serial == body->view.id.serial;
    const float size = cbrtf(body->view.rest_volume * 3.0f / (4.0f * 3.14159265f));
    const float radius = (startled ? 1.2f : 1.0f) * EYE_SIZE * size;
    if (body->view.kind != SQ_BLOB || radius < 1.5f * body->pixel) {
        return;
    }
    const sq_vec3 middle = sq3_box_center(body->bounds);
    const sq_vec3 facing = sq3_unit(sq3_sub(painter->pose.eye, middle));
    const sq_vec3 brow = sq3_add_scaled(facing, painter->pose.up, 0.2f);
    sq3_use_look(&painter->list, (sq3_look){.material = SQ3_EYE});
    for (int side = -1; side <= 1; side += 2) {
        const sq_vec3 direction =
            sq3_unit(sq3_add_scaled(brow, painter->pose.right, (float)side * EYES_APART));
        /* Nearer and smaller, it looks the same and is in front of the overlays on the skin. */
        const sq_vec3 place = on_surface(body, middle, direction);
        const float distance = sq3_distance(painter->pose.eye, place);
        const float share = sq_max(1.0f - sq3_lift_off_surface(body) / distance, 0.5f);
        paint_eye(painter, sq3_lerp(painter->pose.eye, place, share), facing, share * radius,
                  startled);
    }
}
