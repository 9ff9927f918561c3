/* New images from old. The caller frees their pixels. */
#pragma once

#include "base/image.h"

typedef struct sq_pixel_box {
    uint32_t left, top, width, height;
} sq_pixel_box;

static inline sq_pixel_box sq_whole_image(const sq_image *image) {
    return (sq_pixel_box){0, 0, image->width, image->height};
}

/* Round all that is not quite clear, with a margin as far as the image has room. The whole of an
 * image that is blank. */
sq_pixel_box sq_visible_part(const sq_image *image, uint32_t margin);

/* Averages where it shrinks, and repeats where it enlarges, so that pixel art stays sharp. */
sq_image sq_resample(const sq_image *source, sq_pixel_box part, double scale);

/* In place. The orientation is as in Exif. */
void sq_turn_upright(sq_image *image, uint32_t orientation);
