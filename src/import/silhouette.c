#include "import/silhouette.h"

#include <assert.h>

/* A square between four pixel centres; the pixels beyond the image are clear. */
typedef struct square {
    int32_t x, y;
    uint32_t side; /* from corner `side` to the next, counter-clockwise from the bottom left */
} square;

static const int32_t corner_x[4] = {0, 1, 1, 0};
static const int32_t corner_y[4] = {0, 0, 1, 1};

static float opacity(const sq_image *image, square at, uint32_t corner) {
    const uint32_t x = (uint32_t)(at.x + corner_x[corner % 4]);
    const uint32_t y = (uint32_t)(at.y + corner_y[corner % 4]);
    return x < image->width && y < image->height
               ? (float)(image->pixels[(size_t)(image->height - 1 - y) * image->width + x] >> 24u) -
                     127.5f
               : -127.5f;
}

/* Marching squares. The figure is kept on the left: it comes in through a side that runs from
 * inside to outside, and leaves by the next one on that runs the other way. So pixels that meet at
 * a corner are one piece. */
static void follow(const sq_image *image, square start, bool *seen, sq_polygon *polygon) {
    static const int32_t beyond_x[4] = {0, 1, 0, -1};
    static const int32_t beyond_y[4] = {-1, 0, 1, 0};
    square at = start;
    do {
        const float from = opacity(image, at, at.side);
        const float t = sq_clamp(from / (from - opacity(image, at, at.side + 1)), 0.05f, 0.95f);
        const uint32_t next = (at.side + 1) % 4;
        const sq_vec2 place = sq_lerp(sq_v((float)corner_x[at.side], (float)corner_y[at.side]),
                                      sq_v((float)corner_x[next], (float)corner_y[next]), t);
        SQ_PUSH(polygon->points, sq_add(sq_v((float)at.x + 0.5f, (float)at.y + 0.5f), place));
        if (at.side == 0) {
            seen[(size_t)at.y * image->width + (size_t)at.x] = true;
        }
        uint32_t exit = next;
        while (opacity(image, at, exit + 1) < 0.0f) {
            exit = (exit + 1) % 4;
        }
        at = (square){at.x + beyond_x[exit], at.y + beyond_y[exit], (exit + 2) % 4};
    } while (at.x != start.x || at.y != start.y || at.side != start.side);
    sq_close_loop(polygon);
}

sq_polygon sq_trace_silhouette(const sq_image *image) {
    assert(image->width > 0);
    sq_polygon all = {0};
    bool *seen = sq_allocate((size_t)image->width * image->height, sizeof *seen);
    for (uint32_t i = 0; i < image->width * image->height; i++) {
        const square at = {(int32_t)(i % image->width), (int32_t)(i / image->width), 0};
        if (!seen[i] && opacity(image, at, 0) > 0.0f && opacity(image, at, 1) < 0.0f) {
            follow(image, at, seen, &all);
        }
    }
    free(seen);
    return all;
}
