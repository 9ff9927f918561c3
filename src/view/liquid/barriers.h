/* Segments that cut the grid, so that nothing spreads from one side of them to the other. */
#pragma once

#include "view/liquid/grid.h"

void sq_clear_barriers(sq_liquid_grid *grid);
void sq_add_barrier(sq_liquid_grid *grid, sq_vec2 from_pixel, sq_vec2 to_pixel,
                    sq_barrier_kind kind);

/* A box of nodes, with its last column and row. */
typedef struct sq_node_box {
    uint32_t left, top, right, bottom;
} sq_node_box;

/* Leaves in `found` the barriers that run through the cells of those nodes. */
void sq_find_barriers(sq_liquid_grid *grid, sq_node_box box);

/* Whether one of those lies between two places. */
bool sq_is_screened(const sq_liquid_grid *grid, sq_vec2 from, sq_vec2 to);
bool sq_is_behind_fixed_wall(const sq_liquid_grid *grid, sq_vec2 from, sq_vec2 to);
