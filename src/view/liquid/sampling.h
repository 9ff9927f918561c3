/* Reading the field at nodes and between them, from one side of any barrier. */
#pragma once

#include "view/liquid/grid.h"

/* The neighbours of a node along an axis; each is the node itself if a cut is between. Rows wrap
 * round, which does no harm, as their ends are dry or out of sight. */
static inline uint32_t sq_node_before(const sq_liquid_grid *grid, uint32_t node, sq_axis axis) {
    const uint32_t stride = sq_stride(grid, axis);
    return node >= stride && !sq_is_cut(grid, node - stride, axis) ? node - stride : node;
}

static inline uint32_t sq_node_after(const sq_liquid_grid *grid, uint32_t node, sq_axis axis) {
    const uint32_t next = node + sq_stride(grid, axis);
    return next < grid->nodes && !sq_is_cut(grid, node, axis) ? next : node;
}

/* Of the level, for each cell. */
sq_vec2 sq_slope_at(const sq_liquid_grid *grid, uint32_t node);

typedef struct sq_level_sample {
    float level;
    sq_vec2 slope;
} sq_level_sample;

sq_level_sample sq_sample_level(sq_liquid_grid *grid, sq_vec2 at);
