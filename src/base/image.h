#pragma once

#include <stdint.h>

typedef struct sq_image {
    uint32_t *pixels; /* 0xAARRGGBB, row by row from the top */
    uint32_t width, height;
    uint64_t stamp; /* differs whenever the pixels do, so that copies can be cached */
} sq_image;
