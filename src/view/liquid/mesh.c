#include "view/liquid/mesh.h"

#include "view/liquid/sampling.h"

#include <stdlib.h>

#define PUDDLE 2.5f /* grains deep */
#define RUSH 3.5f   /* m/s */

enum {
    LONGEST_SPAN = 32, /* cells */
    COLOR_ERROR = 3,   /* of 255, that merging cells may cause */
    MOST_CORNERS = 6   /* of a cell's four and two cuts */
};

typedef struct mesher {
    const sq_liquid_grid *grid;
    sq_draw_list *list;
    sq_shore *shore;
} mesher;

/* A corner of a cell or of a part of one, with the node whose values it takes. */
typedef struct corner {
    sq_vec2 at;
    uint32_t node;
} corner;

static void add_corner(const mesher *to, corner point) {
    sq_add_vertex(to->list, sq_grid_to_screen(to->grid, point.at),
                  to->grid->colors.items[point.node]);
}

/* By how far below a point the floor is, if it is near. */
static float boldness_at(const sq_liquid_grid *grid, corner wet, float y) {
    const float deepest = PUDDLE * grid->grain;
    float depth = wet.at.y - y;
    for (uint32_t node = wet.node; depth < deepest && node < grid->nodes; node += grid->columns) {
        if (sq_is_cut(grid, node, SQ_DOWN)) {
            depth += sq_cut_cell_at(grid, node)->first_cut[SQ_DOWN];
            return sq_smoothstep(0.0f, deepest, depth);
        }
        depth += 1.0f;
    }
    return 1.0f;
}

/* Across a body the waterline is a guess, and a poor one in a rush of liquid. */
static float opacity_at(const sq_liquid_grid *grid, uint32_t node) {
    if (!(grid->flags.items[node] & (SQ_IN_BODY | SQ_CRAMPED))) {
        return 1.0f;
    }
    const sq_four bulk = grid->sums.items[node];
    return 0.65f * sq_smoothstep(RUSH, 0.0f, sq_length(sq_v(bulk[SQ_FLOW_X], bulk[SQ_FLOW_Y])));
}

/* Always from the wet end, so that the cells on both sides find the same point. */
static sq_shore_point find_shore(const sq_liquid_grid *grid, corner wet, corner dry) {
    const float *levels = grid->levels.items;
    const float share =
        (levels[wet.node] - SQ_SURFACE_LEVEL) / (levels[wet.node] - levels[dry.node]);
    const sq_vec2 slope = sq_lerp(sq_slope_at(grid, wet.node), sq_slope_at(grid, dry.node), share);
    const sq_vec2 at = sq_lerp(wet.at, dry.at, share);
    return (sq_shore_point){
        sq_grid_to_screen(grid, at), sq_unit_or(sq_scale(slope, -1.0f), sq_v(0.0f, -1.0f)),
        grid->colors.items[wet.node], boldness_at(grid, wet, at.y), opacity_at(grid, wet.node)};
}

/* Fills the wet part of a polygon, all of which can be seen from its first wet corner. */
static void fill_wet_part(const mesher *to, const corner *corners, uint32_t count) {
    uint32_t start = 0;
    while (start < count && !sq_is_wet(to->grid, corners[start].node)) {
        start++;
    }
    const uint32_t first = sq_next_vertex(to->list);
    for (uint32_t i = 0; start < count && i < count; i++) {
        const corner here = corners[(start + i) % count];
        const corner next = corners[(start + i + 1) % count];
        const bool wet = sq_is_wet(to->grid, here.node);
        if (wet) {
            add_corner(to, here);
        }
        if (wet != sq_is_wet(to->grid, next.node)) {
            const sq_shore_point point = find_shore(to->grid, wet ? here : next, wet ? next : here);
            sq_add_vertex(to->list, point.pixel, point.color);
            SQ_PUSH(*to->shore, point);
        }
    }
    for (uint32_t i = first + 2; i < sq_next_vertex(to->list); i++) {
        sq_add_triangle(to->list, first, i - 1, i);
    }
}

/* Where the sides of a cell are cut, as each is followed clockwise from its corner. */
typedef struct side {
    bool cut;
    sq_vec2 stop, restart;
} side;

static side side_between(const sq_liquid_grid *grid, corner from, corner to) {
    const corner owner = from.node < to.node ? from : to;
    const sq_axis axis = from.at.y == to.at.y ? SQ_ACROSS : SQ_DOWN;
    if (!sq_is_cut(grid, owner.node, axis)) {
        return (side){0};
    }
    const sq_cut_cell *cell = sq_cut_cell_at(grid, owner.node);
    const sq_vec2 way = axis == SQ_ACROSS ? sq_v(1.0f, 0.0f) : sq_v(0.0f, 1.0f);
    sq_vec2 near = sq_add_scaled(owner.at, way, cell->first_cut[axis]);
    sq_vec2 far = sq_add_scaled(owner.at, way, cell->last_cut[axis]);
    if (sq_is_wet(grid, from.node) && sq_is_wet(grid, to.node)) { /* something thin is immersed */
        near = far = sq_lerp(near, far, 0.5f);
    }
    return from.node < to.node ? (side){true, near, far} : (side){true, far, near};
}

/* Where a barrier turns or ends in the cell, if one does. */
static bool find_bend(const sq_liquid_grid *grid, corner top_left, sq_vec2 *bend) {
    const sq_box inside = {top_left.at, sq_add(top_left.at, sq_v(1.0f, 1.0f))};
    for (uint32_t next = sq_cut_cell_at(grid, top_left.node)->passage; next > 0;
         next = grid->passages.items[next - 1].next) {
        const sq_barrier *barrier = &grid->barriers.items[grid->passages.items[next - 1].barrier];
        *bend = sq_box_contains(inside, barrier->from) ? barrier->from : barrier->to;
        if (sq_box_contains(inside, *bend)) {
            return true;
        }
    }
    return false;
}

/* Cuts split the way round a cell into arcs, and each bounds a part that is filled by itself. */
static void fill_cut_cell(const mesher *to, const corner corners[4]) {
    side sides[4];
    bool any = false;
    for (uint32_t i = 0; i < 4; i++) {
        sides[i] = side_between(to->grid, corners[i], corners[(i + 1) % 4]);
        any = any || sides[i].cut;
    }
    if (!any) {
        fill_wet_part(to, corners, 4);
        return;
    }
    sq_vec2 bend;
    const bool bent = find_bend(to->grid, corners[0], &bend);
    for (uint32_t i = 0; i < 4; i++) {
        if (!sides[i].cut) {
            continue;
        }
        corner part[MOST_CORNERS + 1] = {{bend, corners[(i + 1) % 4].node},
                                         {sides[i].restart, corners[(i + 1) % 4].node}};
        uint32_t count = 2;
        uint32_t k = i;
        do {
            k = (k + 1) % 4;
            part[count++] = corners[k];
        } while (!sides[k].cut);
        part[count++] = (corner){sides[k].stop, corners[k].node};
        fill_wet_part(to, bent ? part : part + 1, bent ? count : count - 1);
    }
}

static bool is_even(const sq_color *colors, int32_t length) {
    const sq_color from = colors[0];
    const sq_color to = colors[length];
    bool even = true;
    for (int32_t i = 1; even && i < length; i++) {
        const int32_t rest = length - i;
        even = abs(from.r * rest + to.r * i - colors[i].r * length) <= COLOR_ERROR * length &&
               abs(from.g * rest + to.g * i - colors[i].g * length) <= COLOR_ERROR * length &&
               abs(from.b * rest + to.b * i - colors[i].b * length) <= COLOR_ERROR * length;
    }
    return even;
}

/* A row of full cells is one quad, or is halved until its colours run evenly. */
static void fill_span(const mesher *to, corner start, uint32_t length) {
    const uint32_t columns = to->grid->columns;
    const sq_color *colors = to->grid->colors.items + start.node;
    if (length > LONGEST_SPAN || !is_even(colors, (int32_t)length) ||
        !is_even(colors + columns, (int32_t)length)) {
        const uint32_t half = length / 2;
        fill_span(to, start, half);
        fill_span(to, (corner){{start.at.x + (float)half, start.at.y}, start.node + half},
                  length - half);
        return;
    }
    const uint32_t first = sq_next_vertex(to->list);
    for (uint32_t k = 0; k < 4; k++) {
        const uint32_t x = (k & 1u) * length;
        const uint32_t y = k >> 1u;
        add_corner(
            to, (corner){sq_add(start.at, sq_v((float)x, (float)y)), start.node + y * columns + x});
    }
    sq_add_strip(to->list, first, first + 2, 2);
}

static uint32_t wet_in_column(const sq_liquid_grid *grid, uint32_t node) {
    return (uint32_t)sq_is_wet(grid, node) + (uint32_t)sq_is_wet(grid, node + grid->columns);
}

static void mesh_row(const mesher *to, uint32_t row) {
    const sq_liquid_grid *grid = to->grid;
    const uint32_t columns = grid->columns;
    const float y = (float)row;
    uint32_t full = 0;
    for (uint32_t column = 0; column < columns; column++) {
        const uint32_t node = row * columns + column;
        const uint32_t wet =
            column + 1 < columns ? wet_in_column(grid, node) + wet_in_column(grid, node + 1) : 0;
        const bool crossed = wet > 0 && (grid->flags.items[node] & SQ_CROSSED) != 0;
        if (wet == 4 && !crossed) {
            full++;
            continue;
        }
        const float x = (float)column;
        if (full > 0) {
            fill_span(to, (corner){{x - (float)full, y}, node - full}, full);
            full = 0;
        }
        if (wet > 0) {
            const corner corners[4] = {{{x, y}, node},
                                       {{x + 1.0f, y}, node + 1},
                                       {{x + 1.0f, y + 1.0f}, node + columns + 1},
                                       {{x, y + 1.0f}, node + columns}};
            crossed ? fill_cut_cell(to, corners) : fill_wet_part(to, corners, 4);
        }
    }
}

void sq_mesh_liquid(const sq_liquid_grid *grid, sq_draw_list *list, sq_shore *shore) {
    const mesher to = {grid, list, shore};
    const float last = (float)(grid->rows - 1);
    const float top = sq_screen_to_grid(grid, list->screen.min).y - 1.0f;
    const float bottom = sq_screen_to_grid(grid, list->screen.max).y + 2.0f;
    shore->count = 0;
    for (uint32_t row = (uint32_t)sq_clamp(top, 0.0f, last);
         row < (uint32_t)sq_clamp(bottom, 0.0f, last); row++) {
        mesh_row(&to, row);
    }
}
