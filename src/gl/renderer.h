/* Pictures of a 3D world, drawn with OpenGL ES 3. */
#pragma once

#include "io/notes.h"
#include "view/antialias.h"
#include "view/draw_list.h"
#include "view3d/options.h"

/* All zero to begin with. OpenGL is loaded for the first picture, so a program that draws none
 * runs without it. */
typedef struct sq3_renderer {
    struct sq3_painter *painter;
    struct sq_gl_device *device;
    sq_image image;
    sq_edge_map scratch;
} sq3_renderer;

/* False, with the reason, where there is no OpenGL ES 3. It is quick once it has succeeded. */
bool sq3_prepare_renderer(sq3_renderer *renderer, sq_notes *notes);

/* The picture lasts until the next. NULL, with the reason, if it cannot be drawn. */
const sq_image *sq3_render(sq3_renderer *renderer, const sq3_world *world,
                           const sq3_view_options *options, sq_notes *notes);

/* Makes that picture the backdrop of a list that was just cleared to the camera's size, for flat
 * things to be drawn over. If it fails, the backdrop is plain. */
bool sq3_render_behind(sq3_renderer *renderer, const sq3_world *world,
                       const sq3_view_options *options, sq_draw_list *list, sq_notes *notes);

/* Leaves it all zero, and so also serves after the graphics card has been reset. Call it before
 * the display closes. */
void sq3_close_renderer(sq3_renderer *renderer);
