/* From an image to what a body wears. */
#include "import/texture.h"

#include "formats/bitmap.h"
#include "import/background.h"
#include "import/import.h"

#define PLAIN_SHARE 0.995 /* of the pixels, for a picture to count as one colour */
#define RIM 2.0f          /* px of a figure's edge that are mixed with the background */

void sq_spread_colors(sq_image *image, const sq_mask *source) {
    const sq_mask done = sq_copy_mask(source);
    sq_indices queue = {0};
    for (uint32_t i = 0; i < sq_mask_size(source); i++) {
        if (source->on[i]) {
            SQ_PUSH(queue, i);
        }
    }
    for (uint32_t next = 0; next < queue.count; next++) {
        const uint32_t color = image->pixels[queue.items[next]];
        uint32_t around[4];
        sq_neighbours(source, queue.items[next], around);
        for (uint32_t i = 0; i < 4; i++) {
            if (!done.on[around[i]]) {
                done.on[around[i]] = true;
                image->pixels[around[i]] = sq_with_alpha(color, sq_alpha(image->pixels[around[i]]));
                SQ_PUSH(queue, around[i]);
            }
        }
    }
    free(queue.items);
    free(done.on);
}

/* The pixels whose colour can be trusted: those within the rim, and lines that are all rim. */
static sq_mask find_solid(const sq_image *image) {
    sq_mask clear = sq_opaque_mask(image);
    sq_invert_mask(&clear);
    sq_mask solid = sq_dilate(&clear, RIM);
    sq_invert_mask(&solid);
    const sq_mask near = sq_dilate(&solid, 3.0f * RIM);
    for (uint32_t i = 0; i < sq_mask_size(&solid); i++) {
        solid.on[i] = solid.on[i] || (!clear.on[i] && !near.on[i]);
    }
    free(near.on);
    free(clear.on);
    return solid;
}

static bool is_plain(const sq_image *image, const sq_mask *solid, uint32_t *color) {
    const uint32_t count = sq_count_on(solid);
    uint32_t sample = 0;
    for (uint32_t i = 0, passed = 0; passed < (count + 1) / 2; i++) {
        passed += solid->on[i];
        sample = image->pixels[i];
    }
    uint32_t alike = 0;
    for (uint32_t i = 0; i < sq_mask_size(solid); i++) {
        alike += solid->on[i] && sq_color_distance(image->pixels[i], sample) < 10;
    }
    const bool plain = alike >= PLAIN_SHARE * count;
    const bool stencil = sq_color_distance(sample, 0) < 60 ||
                         sq_color_distance(sample, 0x010101u * (sample & 255u)) < 10;
    *color = plain && !stencil ? sample | 0xff000000u : 0;
    return plain;
}

uint32_t sq_keep_picture(sq_image *image, sq_world *world, uint32_t *color) {
    const sq_mask solid = find_solid(image);
    uint32_t picture = 0;
    if (!color || !is_plain(image, &solid, color)) {
        sq_spread_colors(image, &solid); /* so that no background shows where the mesh overhangs */
        const sq_text file = sq_encode_small(image);
        picture = file.size > 0
                      ? sq_add_picture(world, (const uint8_t *)file.bytes, (uint32_t)file.size)
                      : 0;
        free(file.bytes);
    }
    free(solid.on);
    return picture;
}
