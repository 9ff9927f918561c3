#include "formats/resample.h"

#include "base/array.h"

#include <math.h>
#include <stdbool.h>

static uint32_t least(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static uint32_t most(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

sq_pixel_box sq_visible_part(const sq_image *image, uint32_t margin) {
    uint32_t left = image->width;
    uint32_t top = image->height;
    uint32_t right = 0;
    uint32_t bottom = 0;
    for (uint32_t y = 0; y < image->height; y++) {
        for (uint32_t x = 0; x < image->width; x++) {
            if (sq_alpha(image->pixels[(size_t)y * image->width + x]) > 0) {
                left = least(left, x);
                top = least(top, y);
                right = most(right, x + 1);
                bottom = y + 1;
            }
        }
    }
    if (right == 0) {
        return sq_whole_image(image);
    }
    left -= least(left, margin);
    top -= least(top, margin);
    return (sq_pixel_box){left, top, least(right + margin, image->width) - left,
                          least(bottom + margin, image->height) - top};
}

/* Colours count by their opacity. */
static uint32_t average(const sq_image *source, sq_pixel_box box) {
    uint64_t sums[4] = {0};
    for (size_t y = box.top; y < box.top + box.height; y++) {
        const uint32_t *row = source->pixels + y * source->width;
        for (uint32_t x = box.left; x < box.left + box.width; x++) {
            const uint64_t alpha = sq_alpha(row[x]);
            sums[0] += alpha * (row[x] & 255u);
            sums[1] += alpha * (row[x] >> 8u & 255u);
            sums[2] += alpha * (row[x] >> 16u & 255u);
            sums[3] += alpha;
        }
    }
    if (sums[3] == 0) {
        return 0;
    }
    return (uint32_t)(sums[3] / ((uint64_t)box.width * box.height) << 24u |
                      sums[2] / sums[3] << 16u | sums[1] / sums[3] << 8u | sums[0] / sums[3]);
}

sq_image sq_resample(const sq_image *source, sq_pixel_box part, double scale) {
    sq_image image = {.width = (uint32_t)fmax(round(scale * part.width), 1.0),
                      .height = (uint32_t)fmax(round(scale * part.height), 1.0)};
    image.pixels = sq_allocate((size_t)image.width * image.height, sizeof *image.pixels);
    for (uint32_t y = 0; y < image.height; y++) {
        const uint32_t top = y * part.height / image.height;
        const uint32_t height = most((y + 1) * part.height / image.height - top, 1);
        for (uint32_t x = 0; x < image.width; x++) {
            const uint32_t left = x * part.width / image.width;
            const uint32_t width = most((x + 1) * part.width / image.width - left, 1);
            const sq_pixel_box box = {part.left + left, part.top + top, width, height};
            image.pixels[(size_t)y * image.width + x] =
                width * height == 1 ? source->pixels[(size_t)box.top * source->width + box.left]
                                    : average(source, box);
        }
    }
    return image;
}

void sq_turn_upright(sq_image *image, uint32_t orientation) {
    if (orientation < 2 || orientation > 8) {
        return;
    }
    const bool transposed = orientation >= 5;
    const bool mirror_x = orientation == 2 || orientation == 3 || orientation >= 7;
    const bool mirror_y =
        orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    const size_t width = image->width;
    const size_t height = image->height;
    uint32_t *pixels = sq_allocate(width * height, sizeof *pixels);
    for (size_t y = 0; y < height; y++) {
        for (size_t x = 0; x < width; x++) {
            const size_t column = mirror_x ? width - 1 - x : x;
            const size_t row = mirror_y ? height - 1 - y : y;
            pixels[transposed ? column * height + row : row * width + column] =
                image->pixels[y * width + x];
        }
    }
    free(image->pixels);
    *image = (sq_image){pixels, (uint32_t)(transposed ? height : width),
                        (uint32_t)(transposed ? width : height), 0};
}
