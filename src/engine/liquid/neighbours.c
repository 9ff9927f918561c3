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
static void lay_out_grid(sq_flow *flow) {
    const sq_box bounds =
        sq_box_grow(flow->extent.bounds, flow->extent.top_speed * SQ_TICK_SECONDS);
    const sq_vec2 size = sq_box_size(bounds);
    const float cell = sq_max(SQ_LISTED_SHARE * SQ_KERNEL_RADIUS * flow->law.coarsest,
                              sqrtf(size.x * size.y / MOST_CELLS));
    /* Cells stay put, so that liquid at rest keeps its order, and its contacts theirs. */
    flow->origin = sq_v((floorf(bounds.min.x / cell) - 1.0f) * cell,
                        (floorf(bounds.min.y / cell) - 1.0f) * cell);
    flow->scale = sq_v((float)SQ_COLUMNS_PER_CELL / cell, 1.0f / cell);
    const size_t length = flow->columns.count / 3;
    float *x = flow->columns.items;
    flow->grid = (sq_liquid_grid){flow->keys.items,
                                  x,
                                  x + length,
                                  x + 2 * length,
                                  (uint32_t)((bounds.max.x - flow->origin.x) * flow->scale.x) + 1 +
                                      2 * SQ_COLUMNS_PER_CELL,
                                  flow->world->liquid.count};
}

static void find_keys(const sq_flow *flow, sq_slice *slice) {
    const sq_liquid_motion *motion = flow->world->liquid.motion;
    const float ahead = lookahead(flow);
    for (uint32_t i = slice->particles.first; i < sq_end(slice->particles); i++) {
        const sq_vec2 at = sq_sub(midway(&motion[i], ahead), flow->origin);
        const uint32_t row = (uint32_t)(int32_t)(at.y * flow->scale.y) + 1;
        const uint32_t column = (uint32_t)(int32_t)(at.x * flow->scale.x) + SQ_COLUMNS_PER_CELL;
        flow->sorter.list.items[i] = (sq_keyed){row * flow->grid.row_length + column, i};
    }
}

static void take_in_order(const sq_flow *flow, sq_slice *slice) {
    const sq_liquid_state liquid = flow->world->liquid;
    const sq_keyed *order = flow->sorter.list.items;
    const uint8_t *crushed = flow->crushed.items;
    sq_sorted_particle *sorted = flow->sorted.items;
    for (uint32_t i = slice->particles.first, end = sq_end(slice->particles); i < end; i++) {
        const uint32_t from = order[i].value;
#define TAKE(type, name) sorted[i].name = liquid.name[from];
        SQ_LIQUID_FIELDS(TAKE)
#undef TAKE
        sorted[i].crushed = crushed[from];
    }
}

static void put_back(const sq_flow *flow, sq_slice *slice) {
    const sq_liquid_state liquid = flow->world->liquid;
    const sq_liquid_grid grid = flow->grid;
    const sq_keyed *order = flow->sorter.list.items;
    const sq_sorted_particle *sorted = flow->sorted.items;
    uint8_t *crushed = flow->crushed.items;
    const float ahead = lookahead(flow);
    for (uint32_t i = slice->particles.first, end = sq_end(slice->particles); i < end; i++) {
        const sq_sorted_particle next = sorted[i];
#define PUT(type, name) liquid.name[i] = next.name;
        SQ_LIQUID_FIELDS(PUT)
#undef PUT
        crushed[i] = next.crushed;
        const sq_vec2 at = midway(&next.motion, ahead);
        grid.key[i] = order[i].key;
        grid.x[i] = at.x;
        grid.y[i] = at.y;
        grid.half_radius[i] = 0.5f * SQ_LISTED_SHARE * flow->law.traits[next.kind].radius;
    }
}

static void put_padding_far_away(const sq_flow *flow) {
    const sq_liquid_state *liquid = &flow->world->liquid;
    for (uint32_t i = liquid->count; i < liquid->count + SQ_LIQUID_PADDING; i++) {
        liquid->motion[i] = (sq_liquid_motion){.position = {FAR_AWAY, FAR_AWAY}};
        liquid->pressure[i] = 0.0f;
        liquid->kind[i] = 0;
        flow->grid.key[i] = INT32_MAX;
        flow->grid.x[i] = flow->grid.y[i] = FAR_AWAY;
        flow->grid.half_radius[i] = 0.0f;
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
    SQ_SET_COUNT_IN(heap, flow->sorter.list, count);
    SQ_SET_COUNT_IN(heap, flow->sorted, count);
    SQ_SET_COUNT_IN(heap, flow->keys, count + SQ_LIQUID_PADDING);
    SQ_SET_COUNT_IN(heap, flow->columns, 3 * (count + SQ_LIQUID_PADDING));
    SQ_SET_COUNT_IN(heap, flow->probes, count + SQ_LIQUID_PADDING);
    SQ_SET_COUNT_IN(heap, flow->accelerations, count + SQ_LIQUID_PADDING);
    lay_out_grid(flow);
    cut_slices(flow);
    sq_on_slices(flow, find_keys);
    sq_sort(heap, &flow->sorter);
    sq_on_slices(flow, take_in_order);
    sq_on_slices(flow, put_back);
    put_padding_far_away(flow);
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
