/* Pictures of a scene with no interface: for files, thumbnails and the terminal. */
#pragma once

#include "app/dimension/dimension.h"

typedef struct sq_studio {
    const sq_dimension *dimension;
    sq_easel *easel; /* lent, so that one 3D renderer can serve the whole program */
    sq_viewport viewport;
    sq_picture_options view;
    sq_draw_list list;
    sq_image image;
} sq_studio;

/* With the scene's own view filling a picture of that size. */
sq_studio sq_open_studio(sq_easel *easel, const sq_scene *scene, sq_vec2 size, uint32_t overlays);

/* Goes back to that view, at another size. */
void sq_resize_studio(sq_studio *studio, sq_vec2 size);

/* The picture lasts until the next. NULL, with the reason, if it cannot be drawn. */
const sq_image *sq_shoot(sq_studio *studio, const sq_scene *scene, uint64_t tick, sq_notes *notes);
void sq_close_studio(sq_studio *studio);
