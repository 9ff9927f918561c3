/* Picture files to pixels and back. The libraries that do the work are behind codec.h. */
#pragma once

#include "formats/codec.h"

typedef struct sq_framing {
    uint32_t side;        /* px along the longer side, at most */
    uint32_t most_pixels; /* in all; 0 for any number */
    bool trimmed;         /* without most of its clear margins */
    float pen;            /* px: if not 0, the width of every stroke of an SVG */
} sq_framing;

/* Upright. An SVG is drawn as large as the framing allows; anything else is never enlarged. Sizes
 * are checked before decoding, and what is left out is named in a warning. */
bool sq_decode_framed(const char *name, const sq_text *contents, sq_framing framing,
                      sq_image *image, sq_notes *notes);

/* The same, with its longer side scaled to exactly `side` pixels, or with 0 as it is. */
bool sq_decode_image(const char *name, const sq_text *contents, uint32_t side, sq_image *image,
                     sq_notes *notes);

/* Opaque, as a PNG or, if that would be far larger, as a JPEG. Empty if it fails. */
sq_text sq_encode_small(const sq_image *image);

/* Atomically, as an opaque picture. */
bool sq_save_png(const char *path, const sq_image *image, sq_notes *notes);
