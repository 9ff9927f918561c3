/* A geodesic sphere of springs with gas inside. */
#include "engine3d/state/surface.h"
#include "shapes3d/builder.h"

#define GOLDEN_RATIO 1.618034f

static void build_icosahedron(sq3_builder *builder) {
    /* The corners of three golden rectangles, one round each axis. */
    for (uint32_t i = 0; i < 12; i++) {
        const float sides[3] = {i & 1u ? 1.0f : -1.0f, i & 2u ? -GOLDEN_RATIO : GOLDEN_RATIO, 0.0f};
        const uint32_t first = 3 - i / 4;
        SQ_PUSH_IN(
            builder->heap, builder->shape,
            sq3_unit(sq3_v(sides[first % 3], sides[(first + 1) % 3], sides[(first + 2) % 3])));
    }
    static const sq_triangle faces[] = {{{0, 5, 1}},   {{0, 1, 7}},  {{0, 11, 5}}, {{0, 7, 10}},
                                        {{0, 10, 11}}, {{1, 5, 9}},  {{1, 8, 7}},  {{1, 9, 8}},
                                        {{2, 3, 4}},   {{2, 6, 3}},  {{2, 4, 11}}, {{2, 10, 6}},
                                        {{2, 11, 10}}, {{3, 9, 4}},  {{3, 6, 8}},  {{3, 8, 9}},
                                        {{4, 9, 5}},   {{4, 5, 11}}, {{6, 7, 8}},  {{6, 10, 7}}};
    SQ_APPEND_IN(builder->heap, builder->faces, faces, SQ_COUNT_OF(faces));
}

/* Splits each face in four, at points that are lifted on to the unit sphere. */
static void subdivide(sq3_builder *builder) {
    const sq3_face_list old = builder->faces;
    sq_sorter sides = sq3_sort_sides(builder->heap, old.items, old.count);
    uint32_t *middles = sq_allocate_in(builder->heap, sides.list.count, sizeof *middles);
    for (uint32_t i = 0; i < sides.list.count; i += 2) {
        const uint32_t there = sides.list.items[i].value;
        const uint32_t back = sides.list.items[i + 1].value;
        const sq_vec3 middle = sq3_add(builder->shape.items[sq3_side_start(old.items, there)],
                                       builder->shape.items[sq3_side_start(old.items, back)]);
        middles[there] = middles[back] = builder->shape.count;
        SQ_PUSH_IN(builder->heap, builder->shape, sq3_unit(middle));
    }
    builder->faces = (sq3_face_list){0};
    SQ_RESERVE_IN(builder->heap, builder->faces, 4 * old.count);
    for (uint32_t i = 0; i < old.count; i++) {
        const uint32_t *middle = &middles[(size_t)3 * i];
        for (uint32_t k = 0; k < 3; k++) {
            sq3_build_face(builder, old.items[i].corners[k], middle[k], middle[(k + 2) % 3]);
        }
        sq3_build_face(builder, middle[0], middle[1], middle[2]);
    }
    sq_free_in(builder->heap, middles);
    sq_free_sorter(builder->heap, &sides);
    sq_free_in(builder->heap, old.items);
}

sq_body_id sq3_add_ball(sq3_world *world, const sq3_ball_def *def) {
    if (!sq3_check_given(world, "def", def) ||
        !sq3_check_vector(world, "at", def->center, SQ_MAX_COORDINATE) ||
        !sq_expect_number(world->error, "radius", def->radius, SQ_MIN_SIZE, SQ_MAX_SIZE) ||
        !sq_expect_count(world->error, "detail", def->detail, 0, SQ3_MAX_DETAIL) ||
        !sq3_check_plan(world, &def->body, "detail", (10u << 2 * def->detail) + 2,
                        30u << 2 * def->detail)) {
        return (sq_body_id){0};
    }
    sq3_builder builder = sq3_begin_body(world, SQ_BALL, &def->body);
    build_icosahedron(&builder);
    for (uint32_t i = 0; i < def->detail; i++) {
        subdivide(&builder);
    }
    for (uint32_t i = 0; i < builder.shape.count; i++) {
        builder.shape.items[i] = sq3_scale(builder.shape.items[i], def->radius);
    }
    for (uint32_t side = 0; side < 3 * builder.faces.count; side++) {
        const uint32_t a = sq3_side_start(builder.faces.items, side);
        const uint32_t b = sq3_side_start(builder.faces.items, sq3_next_side(side));
        if (a < b) {
            sq3_build_spring(&builder, a, b);
        }
    }
    sq3_project_uvs(&builder);
    builder.mesh.gas = def->gas;
    builder.mesh.inflate = def->inflate;
    return sq3_finish_body(world, &builder, def->center, (sq_vec3){0});
}
