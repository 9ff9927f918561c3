#include "import/mask.h"

/* A chamfer distance: these steps are within 6% of the true lengths. */
enum {
    STRAIGHT = 3,
    DIAGONAL = 4,
    FAR = UINT16_MAX - DIAGONAL
};

sq_mask sq_empty_mask(uint32_t width, uint32_t height) {
    return (sq_mask){sq_allocate((size_t)width * height, sizeof(bool)), width, height};
}

sq_mask sq_copy_mask(const sq_mask *mask) {
    return (sq_mask){sq_duplicate(mask->on, sq_mask_size(mask), sizeof(bool)), mask->width,
                     mask->height};
}

sq_mask sq_opaque_mask(const sq_image *image) {
    const sq_mask mask = sq_empty_mask(image->width, image->height);
    for (uint32_t i = 0; i < sq_mask_size(&mask); i++) {
        mask.on[i] = sq_alpha(image->pixels[i]) >= 128;
    }
    return mask;
}

uint32_t sq_count_on(const sq_mask *mask) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < sq_mask_size(mask); i++) {
        count += mask->on[i];
    }
    return count;
}

void sq_invert_mask(sq_mask *mask) {
    for (uint32_t i = 0; i < sq_mask_size(mask); i++) {
        mask->on[i] = !mask->on[i];
    }
}

static uint16_t nearer(uint16_t distance, uint16_t neighbour, uint16_t step) {
    return neighbour + step < distance ? (uint16_t)(neighbour + step) : distance;
}

/* Forward from the first pixel, or with a direction of -1 back from the last. */
static void sweep(uint16_t *start, ptrdiff_t width, ptrdiff_t height, ptrdiff_t direction) {
    for (ptrdiff_t y = 0; y < height; y++) {
        for (ptrdiff_t x = 0; x < width; x++) {
            uint16_t *here = start + direction * (y * width + x);
            uint16_t distance = x > 0 ? nearer(*here, here[-direction], STRAIGHT) : *here;
            if (y > 0) {
                const uint16_t *before = here - direction * width;
                distance = nearer(distance, *before, STRAIGHT);
                distance = x > 0 ? nearer(distance, before[-direction], DIAGONAL) : distance;
                distance = x + 1 < width ? nearer(distance, before[direction], DIAGONAL) : distance;
            }
            *here = distance;
        }
    }
}

sq_mask sq_dilate(const sq_mask *mask, float radius) {
    const uint32_t size = sq_mask_size(mask);
    uint16_t *distances = sq_allocate(size, sizeof *distances);
    for (uint32_t i = 0; i < size; i++) {
        distances[i] = mask->on[i] ? 0 : FAR;
    }
    sweep(distances, mask->width, mask->height, 1);
    sweep(distances + size - 1, mask->width, mask->height, -1);
    const sq_mask grown = sq_empty_mask(mask->width, mask->height);
    const uint32_t reach = (uint32_t)(STRAIGHT * radius);
    for (uint32_t i = 0; i < size; i++) {
        grown.on[i] = distances[i] <= reach;
    }
    free(distances);
    return grown;
}

sq_mask sq_opening(const sq_mask *mask, float radius) {
    sq_mask rest = sq_copy_mask(mask);
    sq_invert_mask(&rest);
    sq_mask core = sq_dilate(&rest, radius);
    sq_invert_mask(&core);
    const sq_mask opened = sq_dilate(&core, radius);
    free(core.on);
    free(rest.on);
    return opened;
}

void sq_flood(sq_mask *reached, const sq_mask *passable) {
    sq_indices stack = {0};
    for (uint32_t start = 0; start < sq_mask_size(reached); start++) {
        if (reached->on[start]) {
            SQ_PUSH(stack, start);
        }
        while (stack.count > 0) {
            uint32_t around[4];
            sq_neighbours(reached, stack.items[--stack.count], around);
            for (uint32_t i = 0; i < 4; i++) {
                if (passable->on[around[i]] && !reached->on[around[i]]) {
                    reached->on[around[i]] = true;
                    SQ_PUSH(stack, around[i]);
                }
            }
        }
    }
    free(stack.items);
}

bool sq_take_region(sq_mask *rest, uint32_t *cursor, sq_indices *region) {
    while (*cursor < sq_mask_size(rest) && !rest->on[*cursor]) {
        ++*cursor;
    }
    region->count = 0;
    if (*cursor < sq_mask_size(rest)) {
        rest->on[*cursor] = false;
        SQ_PUSH(*region, *cursor);
    }
    for (uint32_t next = 0; next < region->count; next++) {
        uint32_t around[4];
        sq_neighbours(rest, region->items[next], around);
        for (uint32_t i = 0; i < 4; i++) {
            if (rest->on[around[i]]) {
                rest->on[around[i]] = false;
                SQ_PUSH(*region, around[i]);
            }
        }
    }
    return region->count > 0;
}

sq_indices sq_ring(uint32_t width, uint32_t height, uint32_t inset) {
    sq_indices ring = {0};
    for (uint32_t x = inset; x + inset < width; x++) {
        SQ_PUSH(ring, inset * width + x);
        SQ_PUSH(ring, (height - 1 - inset) * width + x);
    }
    for (uint32_t y = inset; y + inset < height; y++) {
        SQ_PUSH(ring, y * width + inset);
        SQ_PUSH(ring, y * width + width - 1 - inset);
    }
    return ring;
}
