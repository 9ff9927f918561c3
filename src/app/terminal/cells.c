#include "app/terminal/cells.h"

#include "io/text.h"

#include <stdio.h>
#include <string.h>

#define UNKNOWN UINT64_MAX

enum {
    LIT_FROM = 190 /* red plus green plus blue; the sky is darker, and all else brighter */
};

sq_color_depth sq_wanted_depth(void) {
    const char *plain = getenv("NO_COLOR");
    const char *depth = getenv("COLORTERM");
    if (plain && plain[0]) {
        return SQ_NO_COLOR;
    }
    return depth && (strcmp(depth, "truecolor") == 0 || strcmp(depth, "24bit") == 0)
               ? SQ_TRUE_COLOR
               : SQ_256_COLORS;
}

/* Of the 6 by 6 by 6 cube, whose levels are 0, 95, 135 and so on; or of the 24 greys. */
static uint32_t nearest_of_256(const uint32_t rgb[3]) {
    const uint32_t mean = (rgb[0] + rgb[1] + rgb[2]) / 3;
    uint32_t index = 0;
    uint32_t spread = 0;
    for (uint32_t i = 0; i < 3; i++) {
        index = 6 * index + (rgb[i] < 48 ? 0 : (rgb[i] < 115 ? 1 : (rgb[i] - 35) / 40));
        spread += rgb[i] > mean ? rgb[i] - mean : mean - rgb[i];
    }
    return spread < 40 && mean < 240 ? 232 + (mean > 3 ? (mean - 3) / 10 : 0) : 16 + index;
}

static uint32_t shade_at(const sq_image *picture, uint32_t x, uint32_t y, sq_color_depth depth) {
    uint32_t rgb[3] = {0};
    for (uint32_t i = 0; i < SQ_CELL_PIXELS * SQ_CELL_PIXELS; i++) {
        const uint32_t pixel =
            picture->pixels[(size_t)(y * SQ_CELL_PIXELS + i / SQ_CELL_PIXELS) * picture->width +
                            (size_t)x * SQ_CELL_PIXELS + i % SQ_CELL_PIXELS];
        for (uint32_t k = 0; k < 3; k++) {
            rgb[k] += pixel >> (16 - 8 * k) & 255u;
        }
    }
    for (uint32_t k = 0; k < 3; k++) {
        rgb[k] /= SQ_CELL_PIXELS * SQ_CELL_PIXELS;
    }
    if (depth == SQ_NO_COLOR) {
        return rgb[0] + rgb[1] + rgb[2] >= LIT_FROM;
    }
    return depth == SQ_256_COLORS ? nearest_of_256(rgb)
                                  : (rgb[0] << 16u | rgb[1] << 8u | rgb[2]) & 0xfcfcfcu;
}

static void put_shade(sq_text *text, sq_color_depth depth, uint32_t layer, uint32_t shade) {
    char escape[32];
    if (depth == SQ_TRUE_COLOR) {
        (void)snprintf(escape, sizeof escape, "\x1b[%u;2;%u;%u;%um", layer, shade >> 16u,
                       shade >> 8u & 255u, shade & 255u);
    } else {
        (void)snprintf(escape, sizeof escape, "\x1b[%u;5;%um", layer, shade);
    }
    sq_put(text, escape);
}

static void put_cell(sq_text *text, sq_color_depth depth, uint64_t cell, uint64_t pen) {
    static const char *const blocks[] = {" ", "▄", "▀", "█"};
    const uint32_t upper = (uint32_t)(cell >> 32u);
    const uint32_t lower = (uint32_t)cell;
    if (depth != SQ_NO_COLOR && upper != pen >> 32u) {
        put_shade(text, depth, 38, upper);
    }
    if (depth != SQ_NO_COLOR && lower != (uint32_t)pen) {
        put_shade(text, depth, 48, lower);
    }
    sq_put(text, blocks[depth == SQ_NO_COLOR ? 2 * upper + lower : (upper == lower ? 0 : 2)]);
}

void sq_put_cells(sq_cell_grid *grid, const sq_image *picture, sq_text *text) {
    while (grid->shown.count < grid->columns * grid->rows) {
        SQ_PUSH(grid->shown, UNKNOWN);
    }
    uint64_t pen = UNKNOWN;
    for (uint32_t i = 0, cursor = SQ_NONE; i < grid->shown.count; i++) {
        const uint32_t column = i % grid->columns;
        const uint32_t row = i / grid->columns;
        const uint64_t cell = (uint64_t)shade_at(picture, column, 2 * row, grid->depth) << 32u |
                              shade_at(picture, column, 2 * row + 1, grid->depth);
        if (cell == grid->shown.items[i]) {
            continue;
        }
        if (cursor != i || column == 0) {
            char escape[32];
            (void)snprintf(escape, sizeof escape, "\x1b[%u;%uH", row + 1, column + 1);
            sq_put(text, escape);
        }
        put_cell(text, grid->depth, cell, pen);
        grid->shown.items[i] = pen = cell;
        cursor = i + 1;
    }
}
