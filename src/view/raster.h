/* Draws a list on the processor, for image files and for machines with no graphics card. Unlike
 * SDL's software renderer it keeps vertices between pixels, so feathered edges stay smooth. */
#pragma once

#include "view/draw_list.h"

/* Makes it anew, blank, unless it has that size already. */
void sq_fit_image(sq_image *image, sq_vec2 size);

/* Resizes the image to the list's screen. The list must cover all of it. */
void sq_rasterise(const sq_draw_list *list, sq_image *image);
