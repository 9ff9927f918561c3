/* Marks over the 2D world. Places are in metres, and widths and radii in points. */
#pragma once

#include "view/camera.h"
#include "view/draw_list.h"
#include "view/palette.h"

typedef struct sq_canvas {
    const sq_world *world;
    const sq_camera *camera;
    sq_draw_list *list;
    float scale; /* px in a point */
} sq_canvas;

void sq_mark_line(const sq_canvas *on, sq_vec2 from, sq_vec2 to, float width, sq_color color);
void sq_mark_ring(const sq_canvas *on, sq_vec2 at, float radius, uint32_t color);
/* `fill` is the opacity of its inside. */
void sq_mark_frame(const sq_canvas *on, sq_box box, float fill, uint32_t color);
void sq_mark_item(const sq_canvas *on, sq_item item, uint32_t color);
