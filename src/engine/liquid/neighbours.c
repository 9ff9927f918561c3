#include "engine/liquid/neighbours.h"

#include <string.h>

#define MOST_CELLS 0x1p26f /* with their columns and margins, keys then stay below 2^31 */
#define FAR_AWAY 1e9f      /* m */

static float lookahead(const sq_flow *flow) {
    return 0.5f * SQ_TICK_SECONDS / (float)flow->law.searches;
}

static sq_vec2 midway(const sq_liquid_motion *motion, float seconds) {
    return sq_add_scaled(motion->position, motion->velocity, seconds);
}

/* An empty cell all round keeps one row's candidates out of the next. */
static void find_keys(sq_flow *flow) {
    const sq_liquid_state *liquid = &flow->world->liquid;
    const sq_box bounds =
        sq_box_grow(flow->extent.bounds, flow->extent.top_speed * SQ_TICK_SECONDS);
    const sq_vec2 size = sq_box_size(bounds);
    const float cell = sq_max(SQ_LISTED_SHARE * SQ_KERNEL_RADIUS * flow->law.coarsest,
                              sqrtf(size.x * size.y / MOST_CELLS));
    /* Cells stay put, so that liquid at rest keeps its order, and its contacts theirs. */
    const sq_vec2 origin = {(floorf(bounds.min.x / cell) - 1.0f) * cell,
                            (floorf(bounds.min.y / cell) - 1.0f) * cell};
    const sq_vec2 scale = {(float)SQ_COLUMNS_PER_CELL / cell, 1.0f / cell};
    const uint32_t row_length =
        (uint32_t)((bounds.max.x - origin.x) * scale.x) + 1 + 2 * SQ_COLUMNS_PER_CELL;
    const float ahead = lookahead(flow);
    sq_keyed *keys = SQ_RESERVE_IN(flow->world->heap, flow->sorter.list, liquid->count);
    for (uint32_t i = 0; i < liquid->count; i++) {
        const sq_vec2 at = sq_sub(midway(&liquid->motion[i], ahead), origin);
        const uint32_t row = (uint32_t)(int32_t)(at.y * scale.y) + 1;
        const uint32_t column = (uint32_t)(int32_t)(at.x * scale.x) + SQ_COLUMNS_PER_CELL;
        keys[i] = (sq_keyed){row * row_length + column, i};
    }
    flow->sorter.list.count = flow->grid.nobody = liquid->count;
    flow->grid.row_length = row_length;
}

static inline void reorder(const sq_flow *flow, void *items, size_t size) {
    const sq_keyed_list order = flow->sorter.list;
    char *spare = (void *)flow->spare.items;
    for (uint32_t i = 0; i < order.count; i++) {
        memcpy(spare + i * size, (char *)items + order.items[i].value * size, size);
    }
    memcpy(items, spare, order.count * size);
}

static void fill_grid(sq_flow *flow) {
    const sq_liquid_state *liquid = &flow->world->liquid;
    const size_t length = flow->spare.count;
    uint32_t *key = (void *)flow->spare.items;
    float *x = (void *)(key + length);
    float *y = x + length;
    float *half_radius = y + length;
    const float ahead = lookahead(flow);
    for (uint32_t i = 0; i < liquid->count; i++) {
        const sq_vec2 at = midway(&liquid->motion[i], ahead);
        key[i] = flow->sorter.list.items[i].key;
        x[i] = at.x;
        y[i] = at.y;
        half_radius[i] = 0.5f * SQ_LISTED_SHARE * flow->law.traits[liquid->kind[i]].radius;
    }
    for (size_t i = liquid->count; i < length; i++) {
        key[i] = INT32_MAX;
        x[i] = y[i] = FAR_AWAY;
        half_radius[i] = 0.0f;
    }
    flow->grid = (sq_liquid_grid){key, x, y, half_radius, flow->grid.row_length, flow->grid.nobody};
}

static void put_padding_far_away(const sq_flow *flow) {
    const sq_liquid_state *liquid = &flow->world->liquid;
    for (uint32_t i = liquid->count; i < liquid->count + SQ_LIQUID_PADDING; i++) {
        liquid->motion[i] = (sq_liquid_motion){.position = {FAR_AWAY, FAR_AWAY}};
        liquid->pressure[i] = 0.0f;
        liquid->kind[i] = 0;
        flow->probes.items[i] = (sq_liquid_probe){.position = {FAR_AWAY, FAR_AWAY}};
    }
}

static void cut_slices(sq_flow *flow) {
    const uint32_t count = flow->world->liquid.count;
    flow->slice_count = (count + SQ_SLICE_PARTICLES - 1) / SQ_SLICE_PARTICLES;
    while (flow->slices.count < flow->slice_count) {
        SQ_PUSH_IN(flow->world->heap, flow->slices, (sq_slice){0});
    }
    for (uint32_t i = 0; i < flow->slice_count; i++) {
        const uint32_t first = i * SQ_SLICE_PARTICLES;
        flow->slices.items[i].particles =
            (sq_range){first, i + 1 < flow->slice_count ? SQ_SLICE_PARTICLES : count - first};
    }
}

void sq_sort_liquid(sq_flow *flow) {
    const sq_allocator *heap = flow->world->heap;
    const uint32_t count = flow->world->liquid.count;
    SQ_SET_COUNT_IN(heap, flow->spare, count + SQ_LIQUID_PADDING);
    SQ_SET_COUNT_IN(heap, flow->probes, count + SQ_LIQUID_PADDING);
    SQ_SET_COUNT_IN(heap, flow->accelerations, count + SQ_LIQUID_PADDING);
    find_keys(flow);
    sq_sort(heap, &flow->sorter);
#define REORDER(type, name) reorder(flow, flow->world->liquid.name, sizeof(type));
    SQ_LIQUID_FIELDS(REORDER)
#undef REORDER
    if (memchr(flow->crushed.items, 1, count)) {
        reorder(flow, flow->crushed.items, 1);
    }
    fill_grid(flow);
    put_padding_far_away(flow);
    cut_slices(flow);
}

void sq_list_neighbours(const sq_flow *flow, sq_slice *slice) {
    const sq_liquid_grid *grid = &flow->grid;
    const sq_range run = slice->particles;
    sq_row_cursors cursors;
    for (uint32_t row = 0; row < 3; row++) {
        cursors.from[row] = cursors.to[row] = sq_first_key_from(
            &flow->sorter.list,
            grid->key[run.first] + (row - 1) * grid->row_length - SQ_COLUMNS_PER_CELL);
    }
    slice->neighbours.count = 0;
    for (uint32_t i = 0; i < run.count; i += SQ_BLOCK) {
        uint32_t block[SQ_MOST_NEIGHBOURS * SQ_BLOCK];
        const uint32_t rounds =
            flow->kernels->list_neighbours(grid, run.first + i, &cursors, block);
        slice->rounds[i / SQ_BLOCK] = (uint8_t)rounds;
        SQ_APPEND_IN(flow->world->heap, slice->neighbours, block, rounds * SQ_BLOCK);
    }
    for (uint32_t i = 0; i < SQ_BLOCK; i++) {
        SQ_PUSH_IN(flow->world->heap, slice->neighbours, grid->nobody);
    }
    memset(flow->probes.items + run.first, 0, run.count * sizeof(sq_liquid_probe));
}
