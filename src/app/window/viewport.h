/* The window's camera, which keeps the scene framed until the player moves it. `scale` is always
 * the pixels in a point of the interface. */
#pragma once

#include "ui/bindings.h"
#include "view/camera.h"

typedef struct sq_viewport {
    sq_camera camera;
    sq_box home; /* m: what is framed */
    bool moved;  /* by the player */
} sq_viewport;

/* Shows the home view between the bars of a window of that size. */
void sq_frame_scene(sq_viewport *viewport, const sq_scene *scene, sq_vec2 size, float scale);
void sq_resize_viewport(sq_viewport *viewport, const sq_scene *scene, sq_vec2 size, float scale);

void sq_pan_viewport(sq_viewport *viewport, sq_vec2 pixels);
void sq_pan_by_arrow(sq_viewport *viewport, sq_action arrow, float scale);

/* The point under `pixel` stays there. */
void sq_zoom_by_wheel(sq_viewport *viewport, sq_vec2 pixel, float notches);
void sq_zoom_by_key(sq_viewport *viewport, bool closer);

void sq_follow_player(sq_viewport *viewport, const sq_scene *scene, double seconds);
