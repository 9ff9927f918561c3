/* Taps and drains, drawn from their definitions so that a tool can show one before it exists. */
#pragma once

#include "view/camera.h"
#include "view/draw_list.h"

/* `opacity` is 1 for a real one, and less for a preview. A drain's swirl turns with `seconds`. */
void sq_draw_tap(sq_draw_list *list, const sq_camera *camera, const sq_tap_def *tap, float opacity);
void sq_draw_drain(sq_draw_list *list, const sq_camera *camera, const sq_drain_def *drain,
                   double seconds, float opacity);

/* The line round one that is selected. `scale` is the pixels in a point. */
void sq_outline_tap(sq_draw_list *list, const sq_camera *camera, const sq_tap_def *tap, float scale,
                    sq_color color);
void sq_outline_drain(sq_draw_list *list, const sq_camera *camera, const sq_drain_def *drain,
                      float scale, sq_color color);

/* Of the tap as it is drawn, which is behind its mouth. In metres; the distance is 0 on it. */
sq_box sq_tap_picture_bounds(const sq_tap_def *tap);
float sq_tap_picture_distance(const sq_tap_def *tap, sq_vec2 point);
