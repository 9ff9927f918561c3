#include "view/liquid/barriers.h"

#include "base/segment.h"
#include "view/strokes.h"

void sq_clear_barriers(sq_liquid_grid *grid) {
    SQ_SET_COUNT(grid->flags, grid->nodes);
    SQ_SET_COUNT(grid->cut_cell_of, grid->nodes);
    memset(grid->flags.items, 0, grid->nodes);
    grid->barriers.count = grid->cut_cells.count = grid->passages.count = 0;
    grid->searches = 0;
}

/* NULL off the grid. */
static sq_cut_cell *cross_cell(sq_liquid_grid *grid, int32_t x, int32_t y) {
    if ((uint32_t)x >= grid->columns || (uint32_t)y >= grid->rows) {
        return NULL;
    }
    const uint32_t node = (uint32_t)y * grid->columns + (uint32_t)x;
    if (!(grid->flags.items[node] & SQ_CROSSED)) {
        grid->flags.items[node] |= SQ_CROSSED;
        grid->cut_cell_of.items[node] = grid->cut_cells.count;
        SQ_PUSH(grid->cut_cells, (sq_cut_cell){.node = node, .first_cut = {1.0f, 1.0f}});
    }
    return sq_cut_cell_at(grid, node);
}

/* Lists the newest barrier in a cell. */
static void pass_through(sq_liquid_grid *grid, int32_t x, int32_t y) {
    sq_cut_cell *cell = cross_cell(grid, x, y);
    if (cell) {
        SQ_PUSH(grid->passages, (sq_passage){grid->barriers.count - 1, cell->passage});
        cell->passage = grid->passages.count;
    }
}

static void cut_link(sq_liquid_grid *grid, sq_cut_cell *cell, sq_axis axis, float share) {
    const sq_barrier *barrier = &grid->barriers.items[grid->barriers.count - 1];
    if (!cell) {
        return;
    }
    grid->flags.items[cell->node] |= (uint8_t)(1u << axis);
    cell->first_cut[axis] = sq_min(cell->first_cut[axis], sq_clamp(share, 0.0f, 1.0f));
    cell->last_cut[axis] = sq_max(cell->last_cut[axis], sq_clamp(share, 0.0f, 1.0f));
    if (axis == SQ_ACROSS && barrier->kind == SQ_SOLID_EDGE) {
        grid->flags.items[cell->node] |= SQ_BODY_ACROSS;
        cell->winding += barrier->to.y > barrier->from.y ? 1 : -1;
    } else if (axis == SQ_ACROSS && barrier->kind != SQ_THIN_EDGE) {
        grid->flags.items[cell->node] |= SQ_WALLED_ACROSS;
    }
}

/* Each step to the next cell cuts the one link between them. So however the numbers round, a chain
 * of segments leaves no way through. */
static void walk_cells(sq_liquid_grid *grid, sq_vec2 from, sq_vec2 to) {
    const sq_vec2 span = sq_sub(to, from);
    const int32_t last_x = (int32_t)floorf(to.x);
    const int32_t last_y = (int32_t)floorf(to.y);
    int32_t x = (int32_t)floorf(from.x);
    int32_t y = (int32_t)floorf(from.y);
    pass_through(grid, x, y);
    while (x != last_x || y != last_y) {
        const int32_t column = x + (last_x > x);
        const int32_t row = y + (last_y > y);
        const float to_column = x == last_x ? INFINITY : ((float)column - from.x) / span.x;
        const float to_row = y == last_y ? INFINITY : ((float)row - from.y) / span.y;
        if (to_column < to_row) {
            cut_link(grid, cross_cell(grid, column, y), SQ_DOWN,
                     from.y + to_column * span.y - (float)y);
            x += last_x > x ? 1 : -1;
        } else {
            cut_link(grid, cross_cell(grid, x, row), SQ_ACROSS,
                     from.x + to_row * span.x - (float)x);
            y += last_y > y ? 1 : -1;
        }
        pass_through(grid, x, y);
    }
}

void sq_add_barrier(sq_liquid_grid *grid, sq_vec2 from_pixel, sq_vec2 to_pixel,
                    sq_barrier_kind kind) {
    const sq_box near = {{-1.0f, -1.0f}, {(float)grid->columns, (float)grid->rows}};
    const sq_vec2 end = sq_screen_to_grid(grid, to_pixel);
    sq_vec2 from = sq_screen_to_grid(grid, from_pixel);
    sq_vec2 to = end;
    if (sq_clip_segment(near, &from, &to)) {
        to = sq_box_contains(near, end) ? end : to; /* to the bit, as the next starts there */
        SQ_PUSH(grid->barriers, (sq_barrier){from, to, kind, 0});
        walk_cells(grid, from, to);
    }
}

static void find_in_cell(sq_liquid_grid *grid, const sq_cut_cell *cell) {
    for (uint32_t next = cell->passage; next > 0; next = grid->passages.items[next - 1].next) {
        const uint32_t index = grid->passages.items[next - 1].barrier;
        if (grid->barriers.items[index].visit != grid->searches) {
            grid->barriers.items[index].visit = grid->searches;
            SQ_PUSH(grid->found, index);
        }
    }
}

void sq_find_barriers(sq_liquid_grid *grid, sq_node_box box) {
    grid->found.count = 0;
    grid->searches++;
    for (uint32_t y = box.top; y <= box.bottom; y++) {
        const uint32_t row = y * grid->columns;
        for (uint32_t node = row + box.left; node <= row + box.right; node++) {
            if (grid->flags.items[node] & SQ_CROSSED) {
                find_in_cell(grid, sq_cut_cell_at(grid, node));
            }
        }
    }
}

static bool is_behind(const sq_liquid_grid *grid, sq_vec2 from, sq_vec2 to, bool only_fixed) {
    for (uint32_t i = 0; i < grid->found.count; i++) {
        const sq_barrier *barrier = &grid->barriers.items[grid->found.items[i]];
        if ((!only_fixed || barrier->kind == SQ_FIXED_WALL) &&
            sq_segments_cross(barrier->from, barrier->to, from, to)) {
            return true;
        }
    }
    return false;
}

bool sq_is_screened(const sq_liquid_grid *grid, sq_vec2 from, sq_vec2 to) {
    return is_behind(grid, from, to, false);
}

bool sq_is_behind_fixed_wall(const sq_liquid_grid *grid, sq_vec2 from, sq_vec2 to) {
    return is_behind(grid, from, to, true);
}
