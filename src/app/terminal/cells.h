/* A picture as text: each cell of the terminal shows two pixels, one above the other. */
#pragma once

#include "base/image.h"
#include "play/scene.h"

enum {
    SQ_CELL_PIXELS = 3 /* the picture is this much finer each way, and is averaged down */
};

typedef enum sq_color_depth {
    SQ_NO_COLOR,
    SQ_256_COLORS,
    SQ_TRUE_COLOR
} sq_color_depth;

typedef struct sq_cell_grid {
    sq_color_depth depth;
    uint32_t columns, rows;
    SQ_ARRAY(uint64_t) shown; /* what each has on it; empty if that is not known */
} sq_cell_grid;

/* By NO_COLOR and COLORTERM. */
sq_color_depth sq_wanted_depth(void);

/* Appends the escapes and letters that bring the terminal up to date. */
void sq_put_cells(sq_cell_grid *grid, const sq_image *picture, sq_text *text);
