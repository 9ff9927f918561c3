#pragma once

#include <stdint.h>

typedef struct sq_image {
    uint32_t *pixels; /* 0xAARRGGBB, row by row from the top */
    uint32_t width, height;
    uint64_t stamp; /* differs whenever the pixels do, so that copies can be cached */
} sq_image;

static inline uint32_t sq_alpha(uint32_t pixel) {
    return pixel >> 24u;
}

static inline uint32_t sq_with_alpha(uint32_t pixel, uint32_t alpha) {
    return alpha << 24u | (pixel & 0xffffffu);
}

static inline uint32_t sq_pack_pixel(uint32_t red, uint32_t green, uint32_t blue, uint32_t alpha) {
    return alpha << 24u | red << 16u | green << 8u | blue;
}

/* `share` runs from 0 to 256. Two channels go through each multiplication. */
static inline uint32_t sq_blend_pixels(uint32_t from, uint32_t to, uint32_t share) {
    const uint32_t even =
        (from & 0x00ff00ffu) * (256 - share) + (to & 0x00ff00ffu) * share + 0x00800080u;
    const uint32_t odd =
        (from >> 8u & 0x00ff00ffu) * (256 - share) + (to >> 8u & 0x00ff00ffu) * share + 0x00800080u;
    return (even >> 8u & 0x00ff00ffu) | (odd & 0xff00ff00u);
}

/* From a pixel whose colour has been multiplied by its alpha. */
static inline uint32_t sq_unpremultiply(uint32_t pixel) {
    const uint32_t alpha = sq_alpha(pixel);
    if (alpha == 0 || alpha == 255) {
        return pixel;
    }
    uint32_t plain = alpha << 24u;
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        const uint32_t level = ((pixel >> shift & 255u) * 255u + alpha / 2) / alpha;
        plain |= (level < 255 ? level : 255) << shift;
    }
    return plain;
}
