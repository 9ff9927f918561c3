/* What the desktop's codecs share. */
#pragma once

#include "formats/codec.h"

bool sq_decode_webp(const sq_picture_file *file, sq_raster *raster);

/* From the Exif chunk of a PNG or a WebP. */
uint32_t sq_exif_orientation(sq_bytes exif);

/* Whether an ICC profile names itself so. */
bool sq_is_srgb_profile(sq_bytes profile);

/* Rewrites an SVG that Cairo wrote, so that each stroke is `pen` units of the page wide and no
 * group is translucent. */
sq_text sq_ink_drawing(const char *drawing, double pen);
