/* What an image file says of itself, read without decoding it. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef enum sq_image_type {
    SQ_NOT_AN_IMAGE,
    SQ_IMAGE_PNG,
    SQ_IMAGE_JPEG
} sq_image_type;

typedef struct sq_image_header {
    sq_image_type type;
    uint32_t width, height; /* 0 if the file is damaged */
    uint32_t orientation;   /* as in Exif: 1 is upright, and 0 unstated */
} sq_image_header;

sq_image_header sq_read_image_header(const uint8_t *bytes, size_t size);
