/* A background is what can be reached from a known part of it without crossing a sharp edge. So it
 * takes in uneven light and soft shadows, and stops at the faintest line. */
#pragma once

#include "import/mask.h"

/* The most by which a channel differs, alpha aside. */
uint32_t sq_color_distance(uint32_t a, uint32_t b);

/* The mean of red, green and blue. */
static inline uint32_t sq_brightness(uint32_t color) {
    return ((color & 255u) + (color >> 8u & 255u) + (color >> 16u & 255u)) / 3;
}

/* The pixels at which there is no sharp edge, judged against the picture's own grain. */
sq_mask sq_find_smooth(const sq_image *image);

/* Makes the background of an opaque picture clear, and the edge of the rest partly so. */
void sq_erase_background(sq_image *image, sq_mask *background);

/* For a picture with clear parts: clears its soft shadows too, and makes all else opaque. False,
 * with nothing changed, if next to none of it is clear. */
bool sq_harden_alpha(sq_image *image);

/* Makes it opaque, as it would look on a grey of that level. */
void sq_print_on(sq_image *image, uint32_t level);
