#pragma once

#include "base/image.h"
#include "base/polygon.h"

/* Leaves opaque only the figure: what alpha says if the image uses it, else what stands out from a
 * plain background, else everything. */
void sq_cut_out_figure(sq_image *image);

/* The outline of the opaque part in pixels, with y up from the bottom. Specks are left out. */
sq_polygon sq_trace_silhouette(const sq_image *image);

uint32_t sq_color_distance(uint32_t a, uint32_t b);
