/* What drawing the liquid keeps from one layer to the next, and between frames. */
#pragma once

#include "view/liquid/mesh.h"
#include "view/liquid/veil.h"

typedef struct sq_liquid_canvas {
    bool in_view;
    sq_liquid_grid grid;
    sq_shore shore;
    sq_veil veil;
} sq_liquid_canvas;

static inline void sq_free_liquid_canvas(sq_liquid_canvas *canvas) {
    const sq_liquid_grid *grid = &canvas->grid;
    void *const arrays[] = {
        grid->specks.items,      grid->drops.items,    grid->flags.items,
        grid->cut_cell_of.items, grid->sums.items,     grid->levels.items,
        grid->colors.items,      grid->foams.items,    grid->barriers.items,
        grid->cut_cells.items,   grid->passages.items, grid->found.items,
        grid->scratch.items,     canvas->shore.items,  canvas->veil.tiles.items};
    for (uint32_t i = 0; i < SQ_COUNT_OF(arrays); i++) {
        free(arrays[i]);
    }
}
