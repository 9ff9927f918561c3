/* A lattice of cubes, braced across every face. */
#include "shapes3d/builder.h"

typedef struct lattice {
    uint32_t counts[3], strides[3]; /* along each axis */
} lattice;

static uint32_t place_along(const lattice *grid, uint32_t particle, uint32_t axis) {
    return particle / grid->strides[axis] % grid->counts[axis];
}

static bool has_next(const lattice *grid, uint32_t particle, uint32_t axis) {
    return place_along(grid, particle, axis) + 1 < grid->counts[axis];
}

/* Its colour on a chessboard. Faces and cells are split along diagonals between even particles, so
 * that neighbours agree and no way is favoured. */
static uint32_t parity(const lattice *grid, uint32_t particle) {
    return (place_along(grid, particle, 0) + place_along(grid, particle, 1) +
            place_along(grid, particle, 2)) %
           2;
}

static float coordinate(const lattice *grid, uint32_t particle, uint32_t axis, float size) {
    return size *
           ((float)place_along(grid, particle, axis) / (float)(grid->counts[axis] - 1) - 0.5f);
}

/* The square that starts at `corner` and faces along `axis`. */
static void build_square(sq3_builder *builder, const lattice *grid, uint32_t corner,
                         uint32_t axis) {
    const uint32_t u = grid->strides[(axis + 1) % 3];
    const uint32_t v = grid->strides[(axis + 2) % 3];
    sq3_build_spring(builder, corner, corner + u + v);
    sq3_build_spring(builder, corner + u, corner + v);
    const bool behind = place_along(grid, corner, axis) == 0;
    if (behind || !has_next(grid, corner, axis)) {
        const uint32_t around[4] = {corner, corner + (behind ? v : u), corner + u + v,
                                    corner + (behind ? u : v)};
        const uint32_t start = parity(grid, corner);
        sq3_build_face(builder, around[start], around[start + 1], around[start + 2]);
        sq3_build_face(builder, around[start], around[start + 2], around[(start + 3) % 4]);
    }
}

/* Five cells: one between the even corners, and one round each odd corner. */
static void build_cube(sq3_builder *builder, const lattice *grid, uint32_t first) {
    uint32_t corners[8];
    for (uint32_t i = 0; i < 8; i++) {
        corners[i] = first + (i & 1u) * grid->strides[0] + (i >> 1u & 1u) * grid->strides[1] +
                     (i >> 2u) * grid->strides[2];
    }
    sq3_cell middle = {{0}};
    for (uint32_t i = 0, even = 0; i < 8; i++) {
        if (parity(grid, corners[i]) == 0) {
            middle.corners[even++] = corners[i];
        } else {
            SQ_PUSH_IN(builder->heap, builder->cells,
                       (sq3_cell){{corners[i], corners[i ^ 1u], corners[i ^ 2u], corners[i ^ 4u]}});
        }
    }
    SQ_PUSH_IN(builder->heap, builder->cells, middle);
}

static void build_from(sq3_builder *builder, const lattice *grid, uint32_t particle) {
    for (uint32_t axis = 0; axis < 3; axis++) {
        if (has_next(grid, particle, axis)) {
            sq3_build_spring(builder, particle, particle + grid->strides[axis]);
        }
        if (has_next(grid, particle, (axis + 1) % 3) && has_next(grid, particle, (axis + 2) % 3)) {
            build_square(builder, grid, particle, axis);
        }
    }
    if (has_next(grid, particle, 0) && has_next(grid, particle, 1) && has_next(grid, particle, 2)) {
        build_cube(builder, grid, particle);
    }
}

static bool check_jelly(const sq3_world *world, const sq3_jelly_def *def) {
    for (uint32_t axis = 0; axis < 3; axis++) {
        if (!sq_expect_number(world->error, "size", sq3_along(def->size, axis), SQ_MIN_SIZE,
                              SQ_MAX_SIZE) ||
            !sq_expect_count(world->error, "grid", def->grid[axis], 2, SQ3_MAX_BODY_PARTICLES)) {
            return false;
        }
    }
    return sq3_check_vector(world, "at", def->center, SQ_MAX_COORDINATE) &&
           sq3_check_vector(world, "turn", def->turn, SQ_MAX_ANGLE) &&
           sq3_check_plan(world, &def->body, "grid",
                          (uint64_t)def->grid[0] * def->grid[1] * def->grid[2], 0);
}

sq_body_id sq3_add_jelly(sq3_world *world, const sq3_jelly_def *def) {
    if (!sq3_check_given(world, "def", def) || !check_jelly(world, def)) {
        return (sq_body_id){0};
    }
    const lattice grid = {{def->grid[0], def->grid[1], def->grid[2]},
                          {1, def->grid[0], def->grid[0] * def->grid[1]}};
    sq3_builder builder = sq3_begin_body(world, SQ_JELLY, &def->body);
    for (uint32_t i = 0; i < grid.strides[2] * grid.counts[2]; i++) {
        SQ_PUSH_IN(builder.heap, builder.shape,
                   sq3_v(coordinate(&grid, i, 0, def->size.x), coordinate(&grid, i, 1, def->size.y),
                         coordinate(&grid, i, 2, def->size.z)));
        build_from(&builder, &grid, i);
    }
    sq3_project_uvs(&builder);
    return sq3_finish_body(world, &builder, def->center, def->turn);
}
