/* Pictures of a scene with no interface: for files, thumbnails and the terminal. */
#pragma once

#include "gl/renderer.h"
#include "view/painter.h"

typedef struct sq_studio {
    sq_view_options view;
    sq_painter painter;
    sq3_camera camera3d;
    sq3_renderer renderer;
    sq_draw_list list;
    sq_image image;
} sq_studio;

/* With the scene's own view filling a picture of that size. */
sq_studio sq_open_studio(const sq_scene *scene, sq_vec2 size, uint32_t overlays);

/* The picture lasts until the next. NULL, with the reason, if it cannot be drawn. */
const sq_image *sq_shoot(sq_studio *studio, const sq_scene *scene, uint64_t tick, sq_notes *notes);
void sq_close_studio(sq_studio *studio);
