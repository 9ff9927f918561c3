/* Sets of pixels, and the morphology of them. Whoever is given a mask frees its `on`. */
#pragma once

#include "base/array.h"
#include "base/image.h"

#include <assert.h>
#include <stdbool.h>

typedef struct sq_mask {
    bool *on; /* row by row from the top */
    uint32_t width, height;
} sq_mask;

static inline uint32_t sq_mask_size(const sq_mask *mask) {
    return mask->width * mask->height;
}

/* The index of a pixel, or of the nearest one that there is. */
static inline uint32_t sq_clamped_pixel(uint32_t width, uint32_t height, int32_t x, int32_t y) {
    const uint32_t column = x < 0 ? 0 : ((uint32_t)x < width ? (uint32_t)x : width - 1);
    const uint32_t row = y < 0 ? 0 : ((uint32_t)y < height ? (uint32_t)y : height - 1);
    return row * width + column;
}

/* Left, right, above and below; the pixel itself where there is none. */
static inline void sq_neighbours(const sq_mask *mask, uint32_t at, uint32_t around[4]) {
    assert(mask->width > 0);
    const uint32_t x = at % mask->width;
    around[0] = x > 0 ? at - 1 : at;
    around[1] = x + 1 < mask->width ? at + 1 : at;
    around[2] = at >= mask->width ? at - mask->width : at;
    around[3] = at + mask->width < sq_mask_size(mask) ? at + mask->width : at;
}

sq_mask sq_empty_mask(uint32_t width, uint32_t height);
sq_mask sq_copy_mask(const sq_mask *mask);
/* The pixels that are at least half opaque. */
sq_mask sq_opaque_mask(const sq_image *image);
uint32_t sq_count_on(const sq_mask *mask);
void sq_invert_mask(sq_mask *mask);

/* Radii are in pixels. */
sq_mask sq_dilate(const sq_mask *mask, float radius);
/* All that a disc can cover without leaving the mask. */
sq_mask sq_opening(const sq_mask *mask, float radius);

/* Spreads `reached` through the sides of pixels, over all of `passable` that it touches. */
void sq_flood(sq_mask *reached, const sq_mask *passable);

/* Takes the next connected region out of `rest`, looking on from `*cursor`. False at the end. */
bool sq_take_region(sq_mask *rest, uint32_t *cursor, sq_indices *region);

/* The pixels `inset` from the border, in opposite pairs. Free the items. */
sq_indices sq_ring(uint32_t width, uint32_t height, uint32_t inset);
