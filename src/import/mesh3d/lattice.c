#include "import/mesh3d/lattice.h"

#define MOST_STRETCH 1.12f
enum {
    PADDING = 8, /* steps round the model */
    BORDER = 4   /* steps with no cell, so that a node's star never leaves the grid */
};

sq3_grid sq3_lattice_grid(sq3_box box, float spacing) {
    /* Steps by which the grid is shifted, so that no ray runs along an edge of a regular model. */
    static const float nudges[3] = {0.0137f, 0.0291f, 0.0073f};
    sq3_grid grid;
    float steps[3];
    float origin[3];
    for (uint32_t axis = 0; axis < 3; axis++) {
        const float size = sq3_along(box.max, axis) - sq3_along(box.min, axis);
        const float cubes = sq_max(roundf(size / spacing), 1.0f);
        steps[axis] = sq_clamp(size / cubes, spacing / MOST_STRETCH, spacing * MOST_STRETCH) /
                      SQ3_STEPS_IN_A_CUBE;
        grid.counts[axis] = (uint32_t)cubes * SQ3_STEPS_IN_A_CUBE + 2 * PADDING + 1;
        origin[axis] = sq3_along(sq3_box_center(box), axis) -
                       (0.5f * (float)(grid.counts[axis] - 1) + nudges[axis]) * steps[axis];
    }
    grid.step = sq3_v(steps[0], steps[1], steps[2]);
    grid.origin = sq3_v(origin[0], origin[1], origin[2]);
    return grid;
}

static bool is_within_border(const sq3_grid *grid, uint32_t axis, uint32_t steps) {
    return steps >= BORDER && steps + BORDER < grid->counts[axis];
}

/* Within its cube, a node is at 0, 0, 0 or 2, 2, 2, and a cell at 0, 2 and an odd number. */
static sq3_site_kind kind_at(const sq3_grid *grid, uint32_t x, uint32_t y, uint32_t z) {
    const uint32_t remainders = 1u << x % 4 | 1u << y % 4 | 1u << z % 4;
    if (remainders == 0x1u || remainders == 0x4u) {
        return SQ3_NODE;
    }
    return (remainders == 0x7u || remainders == 0xdu) && is_within_border(grid, 0, x) &&
                   is_within_border(grid, 1, y) && is_within_border(grid, 2, z)
               ? SQ3_EMPTY_CELL
               : SQ3_BARE_SITE;
}

/* All the ways from a site to another at this squared distance in steps. */
static void list_offsets(const sq3_grid *grid, int32_t square, uint32_t *offsets) {
    for (int32_t i = 0; i < 5 * 5 * 5; i++) {
        const int32_t x = i % 5 - 2;
        const int32_t y = i / 5 % 5 - 2;
        const int32_t z = i / 25 - 2;
        if (x * x + y * y + z * z == square) {
            *offsets++ =
                (uint32_t)x + (uint32_t)y * sq3_stride(grid, 1) + (uint32_t)z * sq3_stride(grid, 2);
        }
    }
}

sq3_lattice sq3_make_lattice(sq3_grid grid) {
    sq3_lattice lattice = {.grid = grid, .kinds = sq_allocate(sq3_site_count(&grid), 1)};
    for (uint32_t z = 0, site = 0; z < grid.counts[2]; z++) {
        for (uint32_t y = 0; y < grid.counts[1]; y++) {
            for (uint32_t x = 0; x < grid.counts[0]; x++, site++) {
                lattice.kinds[site] = (uint8_t)kind_at(&grid, x, y, z);
                if (lattice.kinds[site] == SQ3_EMPTY_CELL) {
                    SQ_PUSH(lattice.cells, site);
                }
            }
        }
    }
    list_offsets(&grid, 5, lattice.star);
    list_offsets(&grid, 2, lattice.diagonals);
    return lattice;
}

void sq3_free_lattice(sq3_lattice *lattice) {
    free(lattice->kinds);
    free(lattice->cells.items);
}

/* Neighbouring cells are mirror images, so a point is in the one whose centre is nearest. That is
 * one of those round the nearest corner of a cube. */
uint32_t sq3_cell_at(const sq3_lattice *lattice, sq_vec3 point) {
    const sq_vec3 steps = sq3_steps_to(&lattice->grid, point);
    uint32_t nearest = 0;
    float least = INFINITY;
    uint32_t corner = 0;
    for (uint32_t axis = 0; axis < 3; axis++) {
        corner += (uint32_t)(sq3_along(steps, axis) / SQ3_STEPS_IN_A_CUBE + 0.5f) *
                  SQ3_STEPS_IN_A_CUBE * sq3_stride(&lattice->grid, axis);
    }
    for (uint32_t i = 0; i < SQ3_CELLS_ROUND_A_NODE; i++) {
        const uint32_t cell = corner + lattice->star[i];
        const sq_vec3 way = sq3_sub(sq3_site_steps(&lattice->grid, cell), steps);
        if (lattice->kinds[cell] >= SQ3_EMPTY_CELL && sq3_dot(way, way) < least) {
            least = sq3_dot(way, way);
            nearest = cell;
        }
    }
    return nearest;
}

void sq3_cell_nodes(const sq3_lattice *lattice, uint32_t cell, uint32_t nodes[4]) {
    for (uint32_t i = 0; i < SQ3_CELLS_ROUND_A_NODE; i++) {
        if (lattice->kinds[cell + lattice->star[i]] == SQ3_NODE) {
            *nodes++ = cell + lattice->star[i];
        }
    }
}

uint32_t sq3_cell_neighbours(const sq3_lattice *lattice, uint32_t cell, uint32_t neighbours[4]) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < SQ_COUNT_OF(lattice->diagonals); i++) {
        if (lattice->kinds[cell + lattice->diagonals[i]] >= SQ3_EMPTY_CELL) {
            neighbours[count++] = cell + lattice->diagonals[i];
        }
    }
    return count;
}
