/* The walls and bodies that liquid meets, as barriers on the grid. */
#include "view/liquid/barriers.h"
#include "view/liquid/stages.h"
#include "view/parts.h"
#include "view/walls.h"

#define CRAMPED 1.2f /* spacings */

static bool meets_liquid(sq_filter filter) {
    return filter.category != 0 && (filter.mask & SQ_DEFAULT_CATEGORY) != 0;
}

static void add_wall(sq_liquid_grid *grid, sq_painter *painter, uint32_t index) {
    const sq_camera *camera = &painter->options.camera;
    const sq_wall_def wall = sq_shown_wall(painter, index);
    const sq_wall_motion motion = sq_nth_wall_motion(painter->world, index);
    const sq_barrier_kind kind = sq_is_moving(&motion) ? SQ_SHIFTING_WALL : SQ_FIXED_WALL;
    if (sq_is_endless(&wall)) {
        const sq_vec2 size = sq_v((float)grid->columns, (float)grid->rows);
        const sq_vec2 middle = sq_foot_on_line(&wall, sq_to_world(camera, grid->origin));
        const sq_vec2 half = sq_scale(sq_left(sq_facing(&wall)), sq_length(size) / grid->per_metre);
        sq_add_barrier(grid, sq_to_screen(camera, sq_sub(middle, half)),
                       sq_to_screen(camera, sq_add(middle, half)), kind);
    }
    for (uint32_t i = 0; i + 1 < wall.point_count; i++) {
        sq_add_barrier(grid, sq_to_screen(camera, wall.points[i]),
                       sq_to_screen(camera, wall.points[i + 1]), kind);
    }
}

/* What is beyond its sides was left out, and must not pass for air. */
static void add_region(sq_liquid_grid *grid) {
    const sq_box box = grid->region;
    sq_add_barrier(grid, box.min, sq_v(box.min.x, box.max.y), SQ_SHIFTING_WALL);
    sq_add_barrier(grid, sq_v(box.max.x, box.min.y), box.max, SQ_SHIFTING_WALL);
}

/* It is no obstacle, but a stream should leave it at full width, and not with a rounded end. */
static void add_mouth(sq_liquid_grid *grid, const sq_camera *camera, sq_tap_def tap) {
    const sq_vec2 flow = sq_unit_or(tap.velocity, sq_v(0.0f, -1.0f));
    const sq_vec2 half = sq_scale(sq_left(flow), 0.5f * tap.width + tap.liquid.spacing);
    if (tap.open) {
        sq_add_barrier(grid, sq_to_screen(camera, sq_sub(tap.position, half)),
                       sq_to_screen(camera, sq_add(tap.position, half)), SQ_THIN_EDGE);
    }
}

/* Each triangle is a solid of its own, whichever way up it lies. */
static void add_sheet(sq_liquid_grid *grid, sq_painter *painter, const sq_body_view *body) {
    const sq_vec2 *pixel = sq_pixels(painter, body);
    const sq_triangle *cells = sq_read_cells(painter, body);
    for (uint32_t i = 0; i < body->cell_count; i++) {
        const uint32_t onward = sq_triangle_area(cells[i], pixel) < 0.0f ? 1 : 2;
        for (uint32_t k = 0; k < 3; k++) {
            sq_add_barrier(grid, pixel[cells[i].corners[k]],
                           pixel[cells[i].corners[(k + onward) % 3]], SQ_SOLID_EDGE);
        }
    }
}

static void add_body(sq_liquid_grid *grid, sq_painter *painter, const sq_body_view *body) {
    if (!body->closed && body->cell_count > 0) {
        add_sheet(grid, painter, body);
        return;
    }
    const sq_vec2 *pixel = sq_pixels(painter, body);
    const bool solid = body->closed && !sq_holds_liquid(painter, body);
    for (uint32_t i = 0; i < body->edge_count; i++) {
        sq_add_barrier(grid, pixel[body->edges[i].a], pixel[body->edges[i].b],
                       solid ? SQ_SOLID_EDGE : SQ_THIN_EDGE);
    }
}

/* Flags the nodes from a cut to the next one along an axis, if that is very near. */
static void flag_cramped(sq_liquid_grid *grid, const sq_cut_cell *cell, sq_axis axis) {
    const uint32_t stride = sq_stride(grid, axis);
    const float reach = CRAMPED * grid->spacing + cell->last_cut[axis];
    uint32_t node = cell->node + stride;
    for (uint32_t steps = 1; (float)steps < reach && node < grid->nodes; steps++, node += stride) {
        if (sq_is_cut(grid, node, axis)) {
            const bool near = (float)steps + sq_cut_cell_at(grid, node)->first_cut[axis] < reach;
            for (; near && node > cell->node; node -= stride) {
                grid->flags.items[node] |= SQ_CRAMPED;
            }
            return;
        }
    }
}

void sq_add_obstacles(sq_liquid_grid *grid, sq_painter *painter) {
    const sq_world *world = painter->world;
    sq_clear_barriers(grid);
    add_region(grid);
    for (uint32_t i = 0; i < sq_world_tap_count(world); i++) {
        add_mouth(grid, &painter->options.camera, sq_tap_definition(world, sq_world_tap(world, i)));
    }
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        if (meets_liquid(sq_wall_filter(world, sq_world_wall(world, i)))) {
            add_wall(grid, painter, i);
        }
    }
    for (uint32_t i = 0; i < painter->visible.count; i++) {
        const sq_body_view *body = &painter->visible.items[i];
        /* A popped ball has liquid on both sides of its skin, which fades away. */
        if (sq_holds_liquid(painter, body) ||
            (!body->venting && meets_liquid(sq_body_filter(world, body->id)))) {
            add_body(grid, painter, body);
        }
    }
    for (uint32_t i = 0; i < grid->cut_cells.count; i++) {
        const sq_cut_cell *cell = &grid->cut_cells.items[i];
        for (sq_axis axis = SQ_ACROSS; axis <= SQ_DOWN; axis++) {
            if (sq_is_cut(grid, cell->node, axis)) {
                flag_cramped(grid, cell, axis);
            }
        }
    }
}
