/* The size of a PNG or a JPEG, read without decoding it, so that scenes need no picture library. */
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
} sq_image_header;

sq_image_header sq_read_image_header(const uint8_t *bytes, size_t size);
