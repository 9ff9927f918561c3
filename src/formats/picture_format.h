/* Which kind of picture a file holds, and whether all of it is there. Nothing here decodes. */
#pragma once

#include "io/text.h"

typedef enum sq_picture_format {
    SQ_NO_PICTURE,
    SQ_PICTURE_PNG,
    SQ_PICTURE_JPEG,
    SQ_PICTURE_GIF,
    SQ_PICTURE_BMP,
    SQ_PICTURE_TIFF,
    SQ_PICTURE_WEBP,
    SQ_PICTURE_SVG, /* gzipped or not */
    SQ_PICTURE_UNREADABLE
} sq_picture_format;

typedef struct sq_picture_kind {
    sq_picture_format format;
    const char *name; /* as people know it; NULL for no picture */
} sq_picture_kind;

/* By its first bytes. */
sq_picture_kind sq_identify_picture(const sq_text *contents);

/* Whether the name ends as that of a picture that can be read. */
bool sq_has_picture_extension(const char *path);

/* Decoders quietly fill in what a file lacks. Data after a picture's end does not count. */
bool sq_picture_is_cut_short(const sq_text *contents, sq_picture_format format);

typedef struct sq_bytes {
    const uint8_t *bytes; /* NULL if there are none */
    size_t size;
} sq_bytes;

/* The data of the first whole chunk of that type. */
sq_bytes sq_find_png_chunk(const sq_text *contents, const char type[4]);
