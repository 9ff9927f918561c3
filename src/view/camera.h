/* Between metres with y up and pixels with y down. */
#pragma once

#include "play/scene.h"

typedef struct sq_camera {
    sq_vec2 center; /* m */
    float zoom;     /* px/m */
    sq_vec2 size;   /* px */
} sq_camera;

static inline sq_vec2 sq_to_screen(const sq_camera *camera, sq_vec2 point) {
    return sq_v(0.5f * camera->size.x + (point.x - camera->center.x) * camera->zoom,
                0.5f * camera->size.y - (point.y - camera->center.y) * camera->zoom);
}

static inline sq_vec2 sq_to_world(const sq_camera *camera, sq_vec2 pixel) {
    return sq_v(camera->center.x + (pixel.x - 0.5f * camera->size.x) / camera->zoom,
                camera->center.y - (pixel.y - 0.5f * camera->size.y) / camera->zoom);
}

static inline sq_box sq_visible_world(const sq_camera *camera) {
    return sq_box_of(sq_to_world(camera, sq_v(0.0f, 0.0f)), sq_to_world(camera, camera->size));
}

/* What the scene asks to have in view, or else its bodies and liquid with the walls around them. */
sq_box sq_scene_view(const sq_scene *scene);

/* Shows `view` as large as fits in `area`, a part of a screen of that size. */
sq_camera sq_frame_view(sq_box view, sq_vec2 size, sq_box area);

/* The point under `pixel` stays there. */
void sq_zoom_camera(sq_camera *camera, sq_vec2 pixel, float factor);
void sq_pan_camera(sq_camera *camera, sq_vec2 pixels);
/* Keeps as much of the world in view as before. */
void sq_resize_camera(sq_camera *camera, sq_vec2 size);

#define SQ_FOLLOWING_RATE 4.0f /* 1/s */

/* Moves that share of the way to keep a steered body in view, but shows nothing beyond the walls.
 */
void sq_follow_steered(sq_camera *camera, const sq_scene *scene, float share);
