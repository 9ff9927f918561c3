#include "view/antialias.h"

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

enum {
    SHARP = 14,      /* levels of brightness between two pixels that make an edge */
    LONGEST_RUN = 12 /* pixels to search each way */
};

/* Which of a pixel's sides are edges. */
enum {
    LEFT = 1,
    TOP = 2
};

/* Edges that run one way, and those that cross them. */
typedef struct course {
    ptrdiff_t along, across; /* pixels to the next in the run, and to the other side of it */
    uint8_t side, crossing;
} course;

static void measure_brightness(const uint32_t *restrict pixels, uint8_t *restrict brightness,
                               size_t count) {
    for (size_t i = 0; i < count; i++) {
        const uint32_t pixel = pixels[i];
        brightness[i] =
            (uint8_t)(((pixel >> 16u & 255u) + (pixel >> 7u & 510u) + (pixel & 255u)) >> 2u);
    }
}

static inline uint8_t contrast(uint8_t a, uint8_t b) {
    return (uint8_t)((a > b ? a : b) - (a < b ? a : b));
}

/* Pixels on the border have none, so a run never leaves the picture. */
static void find_edges(const uint8_t *restrict brightness, uint8_t *restrict edges, size_t width,
                       size_t height) {
    for (size_t y = 1; y + 1 < height; y++) {
        for (size_t i = y * width + 1; i + 1 < (y + 1) * width; i++) {
            edges[i] =
                (uint8_t)((contrast(brightness[i], brightness[i - 1]) > SHARP ? LEFT : 0) |
                          (contrast(brightness[i], brightness[i - width]) > SHARP ? TOP : 0));
        }
    }
}

/* How many pixels beyond this one the run goes on. */
static ptrdiff_t run_length(const uint8_t *edge, ptrdiff_t step, uint8_t side) {
    ptrdiff_t length = 0;
    while (length < LONGEST_RUN && edge[(length + 1) * step] & side) {
        length++;
    }
    return length;
}

/* At a step the true edge is half a pixel into the side that the crossing edge is on. It is taken
 * to run straight from there to the middle of the run. */
static void blend_across(uint32_t *pixel, const uint8_t *edge, const course *way) {
    const ptrdiff_t before = run_length(edge, -way->along, way->side);
    const ptrdiff_t after = run_length(edge, way->along, way->side);
    const ptrdiff_t nearer = before < after ? before : after;
    const uint8_t *end = edge + (before < after ? -before : after + 1) * way->along;
    const bool steps_here = end[0] & way->crossing;
    const bool steps_there = end[way->across] & way->crossing;
    if (steps_here == steps_there) {
        return;
    }
    const ptrdiff_t length = before + after + 1;
    const ptrdiff_t share =
        before == after ? 32 / length : 128 * (length - 2 * nearer - 1) / length;
    uint32_t *changed = steps_here ? pixel : pixel + way->across;
    *changed = sq_blend_pixels(*changed, steps_here ? pixel[way->across] : *pixel, (uint32_t)share);
}

void sq_antialias(sq_image *image, sq_edge_map *scratch) {
    const size_t count = (size_t)image->width * image->height;
    const ptrdiff_t row = image->width;
    const course courses[] = {{1, -row, TOP, LEFT}, {row, -1, LEFT, TOP}};
    SQ_SET_COUNT(*scratch, (uint32_t)(2 * count + sizeof(uint64_t)));
    uint8_t *brightness = scratch->items;
    uint8_t *edges = memset(brightness + count, 0, count + sizeof(uint64_t));
    measure_brightness(image->pixels, brightness, count);
    find_edges(brightness, edges, image->width, image->height);
    for (size_t first = 0; first < count; first += sizeof(uint64_t)) {
        uint64_t any = 0; /* most pixels have no edge, so they are passed over eight at a time */
        memcpy(&any, edges + first, sizeof any);
        for (size_t i = first; any && i < first + sizeof any; i++) {
            for (uint32_t k = 0; k < 2; k++) {
                if (edges[i] & courses[k].side) {
                    blend_across(image->pixels + i, edges + i, &courses[k]);
                }
            }
        }
    }
}
