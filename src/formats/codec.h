/* All that is asked of a platform's picture libraries. codec_pixbuf.c, codec_webp.c and codec_svg.c
 * supply it on the desktop. A call that fails says why in the file's notes. */
#pragma once

#include "base/image.h"
#include "formats/picture_format.h"
#include "io/notes.h"

enum {
    SQ_LARGEST_IMAGE = 16384 /* px a side */,
    SQ_MOST_MEGAPIXELS = 64
};

typedef struct sq_picture_file {
    const char *name;
    const sq_text *contents;
    sq_picture_kind kind;
    sq_notes *notes;
} sq_picture_file;

/* The first frame or page as it is stored, and what else the file says. */
typedef struct sq_raster {
    sq_image image;       /* has its size but no pixels if it is too large */
    uint32_t orientation; /* as in Exif: 1 is upright, and 0 unstated */
    bool has_more_frames;
    bool has_other_profile; /* of colour, than sRGB */
} sq_raster;

static inline bool sq_is_too_large(const sq_image *image) {
    return image->width > SQ_LARGEST_IMAGE || image->height > SQ_LARGEST_IMAGE ||
           image->width * image->height > SQ_MOST_MEGAPIXELS * 1000000u;
}

/* Any format but SVG. It stops at the header if that gives too large a size. */
bool sq_decode_raster(const sq_picture_file *file, sq_raster *raster);

/* Opaque, as a PNG or a JPEG. Empty if it fails. */
sq_text sq_encode_raster(const sq_image *image, sq_picture_format format);

typedef struct sq_svg sq_svg;

/* The contents are plain XML. No other file is ever read, nor the network. `page` is its size in
 * CSS pixels. NULL if it fails. */
sq_svg *sq_open_svg(const sq_picture_file *file, sq_vec2 *page);
void sq_close_svg(sq_svg *svg);

/* Allocates the image's pixels, and fills them with that part of the page, with y down. Unless
 * `pen` is 0, every stroke is drawn that many pixels wide, and no group is translucent. */
bool sq_draw_svg(const sq_svg *svg, sq_box part, float pen, sq_image *image);
