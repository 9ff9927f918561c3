/* A lattice of cubes, braced across every face. */
#include "shapes3d/builder.h"

/* A particle of the lattice. */
typedef struct site {
    uint32_t counts[3], strides[3], place[3]; /* along each axis */
    uint32_t particle;
} site;

static bool has_next(const site *at, uint32_t axis) {
    return at->place[axis] + 1 < at->counts[axis];
}

/* Its colour on a chessboard. Faces and cells are split along diagonals between even particles, so
 * that neighbours agree and no way is favoured. */
static uint32_t parity(const site *at) {
    return (at->place[0] + at->place[1] + at->place[2]) % 2;
}

static float coordinate(const site *at, uint32_t axis, float size) {
    return size * ((float)at->place[axis] / (float)(at->counts[axis] - 1) - 0.5f);
}

/* The square that starts at the site and faces along `axis`. */
static void build_square(sq3_builder *builder, const site *at, uint32_t axis) {
    const uint32_t corner = at->particle;
    const uint32_t u = at->strides[(axis + 1) % 3];
    const uint32_t v = at->strides[(axis + 2) % 3];
    sq3_build_spring(builder, corner, corner + u + v);
    sq3_build_spring(builder, corner + u, corner + v);
    const bool behind = at->place[axis] == 0;
    if (behind || !has_next(at, axis)) {
        const uint32_t around[4] = {corner, corner + (behind ? v : u), corner + u + v,
                                    corner + (behind ? u : v)};
        sq3_build_quad(builder, around, parity(at));
    }
}

/* Five cells: one between the even corners, and one round each odd corner. */
static void build_cube(sq3_builder *builder, const site *at) {
    uint32_t corners[8];
    for (uint32_t i = 0; i < 8; i++) {
        corners[i] = at->particle + (i & 1u) * at->strides[0] + (i >> 1u & 1u) * at->strides[1] +
                     (i >> 2u) * at->strides[2];
    }
    static const uint32_t by_parity[2][4] = {{0, 3, 5, 6}, {1, 2, 4, 7}};
    sq3_cell middle = {{0}};
    for (uint32_t k = 0; k < 4; k++) {
        const uint32_t odd = by_parity[1 - parity(at)][k];
        SQ_PUSH_IN(
            builder->heap, builder->cells,
            (sq3_cell){{corners[odd], corners[odd ^ 1u], corners[odd ^ 2u], corners[odd ^ 4u]}});
        middle.corners[k] = corners[by_parity[parity(at)][k]];
    }
    SQ_PUSH_IN(builder->heap, builder->cells, middle);
}

static void build_site(sq3_builder *builder, const site *at, sq_vec3 size) {
    SQ_PUSH_IN(
        builder->heap, builder->shape,
        sq3_v(coordinate(at, 0, size.x), coordinate(at, 1, size.y), coordinate(at, 2, size.z)));
    for (uint32_t axis = 0; axis < 3; axis++) {
        if (has_next(at, axis)) {
            sq3_build_spring(builder, at->particle, at->particle + at->strides[axis]);
        }
        if (has_next(at, (axis + 1) % 3) && has_next(at, (axis + 2) % 3)) {
            build_square(builder, at, axis);
        }
    }
    if (has_next(at, 0) && has_next(at, 1) && has_next(at, 2)) {
        build_cube(builder, at);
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
    site at = {.counts = {def->grid[0], def->grid[1], def->grid[2]},
               .strides = {1, def->grid[0], def->grid[0] * def->grid[1]}};
    sq3_builder builder = sq3_begin_body(world, SQ_JELLY, &def->body);
    for (at.place[2] = 0; at.place[2] < at.counts[2]; at.place[2]++) {
        for (at.place[1] = 0; at.place[1] < at.counts[1]; at.place[1]++) {
            for (at.place[0] = 0; at.place[0] < at.counts[0]; at.place[0]++, at.particle++) {
                build_site(&builder, &at, def->size);
            }
        }
    }
    sq3_project_uvs(&builder);
    return sq3_finish_body(world, &builder, def->center, def->turn);
}
