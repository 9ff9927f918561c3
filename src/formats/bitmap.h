/* PNG, JPEG and SVG, by way of SDL2_image. */
#pragma once

#include "base/image.h"
#include "play/scene.h"

enum {
    SQ_LARGEST_IMAGE = 16384 /* px a side */,
    SQ_MOST_MEGAPIXELS = 64
};

bool sq_looks_like_svg(const sq_text *contents);

/* Upright, and with its longer side scaled to `side` pixels, or with 0 as it is. The size is
 * checked before anything is decoded. */
bool sq_decode_image(const char *name, const sq_text *contents, uint32_t side, sq_image *image,
                     sq_notes *notes);

/* Opaque, as a PNG or, if that would be far larger, as a JPEG. Empty if it fails. */
sq_text sq_encode_small(const sq_image *image);

/* Atomically, as an opaque picture. */
bool sq_save_png(const char *path, const sq_image *image, sq_notes *notes);
