#include "view/liquid/sampling.h"

#include "view/liquid/barriers.h"

sq_vec2 sq_slope_at(const sq_liquid_grid *grid, uint32_t node) {
    const float *levels = grid->levels.items;
    return sq_scale(sq_v(levels[sq_node_after(grid, node, SQ_ACROSS)] -
                             levels[sq_node_before(grid, node, SQ_ACROSS)],
                         levels[sq_node_after(grid, node, SQ_DOWN)] -
                             levels[sq_node_before(grid, node, SQ_DOWN)]),
                    0.5f);
}

sq_level_sample sq_sample_level(sq_liquid_grid *grid, sq_vec2 at) {
    const uint32_t x = (uint32_t)at.x;
    const uint32_t y = (uint32_t)at.y;
    sq_find_barriers(grid, (sq_node_box){x, y, x, y});
    sq_level_sample sum = {0};
    float total = 1e-9f;
    for (uint32_t k = 0; k < 4; k++) {
        const sq_vec2 corner = {(float)(x + (k & 1u)), (float)(y + (k >> 1u))};
        if (grid->found.count == 0 || !sq_is_screened(grid, at, corner)) {
            const uint32_t node = sq_node_at(grid, corner);
            const float share = (1.0f - fabsf(at.x - corner.x)) * (1.0f - fabsf(at.y - corner.y));
            sum.level += share * grid->levels.items[node];
            sum.slope = sq_add_scaled(sum.slope, sq_slope_at(grid, node), share);
            total += share;
        }
    }
    return (sq_level_sample){sum.level / total, sq_scale(sum.slope, 1.0f / total)};
}
