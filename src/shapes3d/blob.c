/* A seeded cloud of particles with a spring between every pair. Its surface is the convex hull of
 * points spread over a sphere, made lumpy by moving each along its radius. */
#include "base/matrix3.h"
#include "base/portable.h"
#include "shapes3d/builder.h"

#define GOLDEN_TURN 0.38196601f
#define SHAKE 0.25f        /* share of their spacing by which points are moved at random */
#define INNER_RADIUS 0.45f /* of the blob's */
enum {
    FEWEST_POINTS = 4,
    POINTS_PER_INNER = 8,
    LOBES = 4
};

static sq_vec3 random_vector(sq_random *random) {
    const float x = sq_random_between(random, -1.0f, 1.0f);
    const float y = sq_random_between(random, -1.0f, 1.0f);
    return sq3_v(x, y, sq_random_between(random, -1.0f, 1.0f));
}

/* One of `count` directions along a Fibonacci spiral, shaken. */
static sq_vec3 spread_direction(sq_random *random, uint32_t index, uint32_t count) {
    const float height = 1.0f - (2.0f * (float)index + 1.0f) / (float)count;
    const sq_vec2 round =
        sq_scale(sq_direction(GOLDEN_TURN * (float)index), sqrtf(1.0f - height * height));
    return sq3_unit(sq3_add_scaled(sq3_v(round.x, height, round.y), random_vector(random),
                                   SHAKE / sqrtf((float)count)));
}

static bool sees(const sq_vec3 *points, sq_triangle face, uint32_t point) {
    return sq3_orientation(points[face.corners[0]], points[face.corners[1]],
                           points[face.corners[2]], points[point]) > 0.0;
}

static bool has_side(const sq3_face_list *faces, uint32_t from, uint32_t to) {
    for (uint32_t i = 0; i < faces->count; i++) {
        for (uint32_t k = 0; k < 3; k++) {
            if (faces->items[i].corners[k] == from && faces->items[i].corners[(k + 1) % 3] == to) {
                return true;
            }
        }
    }
    return false;
}

/* Replaces the faces that the point sees with a cone from it to their rim. */
static void extend_hull(sq3_builder *builder, uint32_t point, sq3_face_list *seen) {
    uint32_t kept = 0;
    seen->count = 0;
    for (uint32_t i = 0; i < builder->faces.count; i++) {
        const sq_triangle face = builder->faces.items[i];
        if (sees(builder->shape.items, face, point)) {
            SQ_PUSH_IN(builder->heap, *seen, face);
        } else {
            builder->faces.items[kept++] = face;
        }
    }
    builder->faces.count = kept;
    for (uint32_t i = 0; i < seen->count; i++) {
        for (uint32_t k = 0; k < 3; k++) {
            const uint32_t start = seen->items[i].corners[k];
            const uint32_t finish = seen->items[i].corners[(k + 1) % 3];
            if (!has_side(seen, finish, start)) {
                sq3_build_face(builder, start, finish, point);
            }
        }
    }
}

static void build_hull(sq3_builder *builder) {
    sq3_face_list seen = {0};
    sq3_build_face(builder, 0, 1, 2);
    sq3_build_face(builder, 0, 2, 1);
    for (uint32_t i = 3; i < builder->shape.count; i++) {
        extend_hull(builder, i, &seen);
    }
    sq_free_in(builder->heap, seen.items);
}

/* A few slow waves make each blob its own shape. The mean of the points is inside their hull, so
 * every face still looks away from it. */
static void make_lumpy(sq3_builder *builder, sq_random *random, float radius) {
    sq_vec3 waves[LOBES];
    float phases[LOBES];
    for (uint32_t i = 0; i < LOBES; i++) {
        waves[i] = sq3_scale(sq3_unit(random_vector(random)), 0.35f + 0.1f * (float)i);
        phases[i] = sq_random_between(random, 0.0f, 1.0f);
    }
    sq_vec3 mean = {0};
    for (uint32_t i = 0; i < builder->shape.count; i++) {
        mean = sq3_add_scaled(mean, builder->shape.items[i], 1.0f / (float)builder->shape.count);
    }
    for (uint32_t i = 0; i < builder->shape.count; i++) {
        const sq_vec3 direction = sq3_sub(builder->shape.items[i], mean);
        float share = 1.0f;
        for (uint32_t k = 0; k < LOBES; k++) {
            share += 0.05f * sq_direction(sq3_dot(waves[k], direction) + phases[k]).x;
        }
        builder->shape.items[i] = sq3_scale(direction, share * radius);
    }
}

/* The first is at the centre, and makes a cell with each face. */
static void build_inside(sq3_builder *builder, sq_random *random, uint32_t count, float radius) {
    const uint32_t center = builder->shape.count;
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec3 place =
            i == 0 ? (sq_vec3){0}
                   : sq3_scale(spread_direction(random, i - 1, count - 1), INNER_RADIUS * radius);
        SQ_PUSH_IN(builder->heap, builder->shape, place);
    }
    for (uint32_t i = 0; count > 0 && i < builder->faces.count; i++) {
        const uint32_t *face = builder->faces.items[i].corners;
        SQ_PUSH_IN(builder->heap, builder->cells, (sq3_cell){{center, face[0], face[1], face[2]}});
    }
    if (count == 0) {
        SQ_PUSH_IN(builder->heap, builder->cells, (sq3_cell){{0, 1, 2, 3}});
    }
}

sq_body_id sq3_add_blob(sq3_world *world, const sq3_blob_def *def) {
    if (!sq3_check_given(world, "def", def) ||
        !sq3_check_vector(world, "at", def->center, SQ_MAX_COORDINATE) ||
        !sq_expect_number(world->error, "radius", def->radius, SQ_MIN_SIZE, SQ_MAX_SIZE) ||
        !sq_expect_count(world->error, "points", def->points, FEWEST_POINTS, SQ3_MAX_BLOB_POINTS) ||
        !sq3_check_plan(world, &def->body, "points", def->points,
                        def->points * (def->points - 1) / 2)) {
        return (sq_body_id){0};
    }
    const uint32_t count = def->points;
    const uint32_t inner = (count - FEWEST_POINTS + POINTS_PER_INNER - 1) / POINTS_PER_INNER;
    sq_random random = {def->seed};
    sq3_builder builder = sq3_begin_body(world, SQ_BLOB, &def->body);
    for (uint32_t i = 0; i < count - inner; i++) {
        SQ_PUSH_IN(builder.heap, builder.shape, spread_direction(&random, i, count - inner));
    }
    build_hull(&builder);
    make_lumpy(&builder, &random, def->radius);
    build_inside(&builder, &random, inner, def->radius);
    /* In order of the step between the ends, so that springs in a row share no particle. */
    for (uint32_t step = 1; step < count; step++) {
        for (uint32_t a = 0; a + step < count; a++) {
            sq3_build_spring(&builder, a, a + step);
        }
    }
    sq3_project_uvs(&builder);
    return sq3_finish_body(world, &builder, def->center, (sq_vec3){0});
}
