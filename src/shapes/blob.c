/* A seeded cloud of particles with a spring between every pair. The cloud is a set of shaken rings,
 * which gives it an outline and well-shaped cells at any size. */
#include "base/portable.h"
#include "shapes/builder.h"

#define BLOB_FIRMNESS 3200.0f /* stiffness times points squared and radius, for each kilogram */
enum {
    MOST_POINTS = 2000,
    LOBES = 3
};

sq_blob_def sq_blob_defaults(void) {
    return (sq_blob_def){.body = sq_body_defaults(), .radius = 0.7f, .points = 50, .seed = 1};
}

/* A few slow waves round the rim make each blob its own shape. */
typedef struct lumps {
    float height[LOBES], phase[LOBES];
} lumps;

static float lumpy_radius(const lumps *rim, float turns) {
    float radius = 1.0f;
    for (uint32_t i = 0; i < LOBES; i++) {
        radius += rim->height[i] * sq_direction((float)(i + 2) * turns + rim->phase[i]).x;
    }
    return radius;
}

/* Joins two rings with triangles, always stepping along the one that is behind. */
static void stitch(sq_builder *builder, sq_range outer, sq_range inner) {
    if (outer.count == 0 || inner.count == 0) {
        return;
    }
    const uint32_t inner_steps = inner.count > 1 ? inner.count : 0;
    for (uint32_t o = 0, i = 0; o < outer.count || i < inner_steps;) {
        const uint32_t a = outer.first + o % outer.count;
        const uint32_t b = inner.first + i % inner.count;
        if (i == inner_steps ||
            (o < outer.count && (2 * o + 1) * inner.count <= (2 * i + 1) * outer.count)) {
            sq_build_cell(builder, a, outer.first + ++o % outer.count, b);
        } else {
            sq_build_cell(builder, a, inner.first + ++i % inner.count, b);
        }
    }
}

/* How many of the points that are left go in the next ring in. */
static uint32_t ring_size(uint32_t left) {
    const uint32_t even_spacing = (uint32_t)(3.45f * sqrtf((float)left));
    const uint32_t size = left <= 5 ? left : (even_spacing < left ? even_spacing : left - 1);
    return left - size == 2 ? size + 1 : size;
}

static void build_rings(sq_builder *builder, const sq_blob_def *def) {
    sq_random random = {def->seed};
    lumps rim;
    for (uint32_t i = 0; i < LOBES; i++) {
        rim.height[i] = sq_random_between(&random, 0.02f, 0.05f) / (float)(i + 1);
        rim.phase[i] = sq_random_between(&random, 0.0f, 1.0f);
    }
    sq_range outer = {0, 0};
    for (uint32_t left = def->points; left > 0; left -= outer.count) {
        const sq_range ring = {builder->shape.count, ring_size(left)};
        const float share =
            ring.first == 0
                ? 1.0f
                : (ring.count == 1 ? 0.0f : 0.92f * sqrtf((float)left / (float)def->points));
        const float shake = ring.first == 0 ? 0.0f : 0.2f * def->radius / sqrtf((float)def->points);
        for (uint32_t i = 0; i < ring.count; i++) {
            const float turns =
                ((float)i + sq_random_between(&random, -0.1f, 0.1f)) / (float)ring.count;
            const sq_vec2 on_ring =
                sq_scale(sq_direction(turns), share * def->radius * lumpy_radius(&rim, turns));
            SQ_PUSH_IN(builder->heap, builder->shape,
                       sq_add_scaled(on_ring, sq_direction(sq_random_between(&random, 0.0f, 1.0f)),
                                     shake));
        }
        for (uint32_t i = 0; ring.first == 0 && i < ring.count; i++) {
            SQ_PUSH_IN(builder->heap, builder->outline, i);
        }
        if (ring.first > 0) {
            stitch(builder, outer, ring);
        }
        outer = ring;
    }
    for (uint32_t i = 2; i < outer.count; i++) {
        sq_build_cell(builder, outer.first, outer.first + i - 1, outer.first + i);
    }
}

sq_body_id sq_add_blob(sq_world *world, const sq_blob_def *def) {

    if (!sq_check_given(world, "def", def) ||
        !sq_check_vector(world, "at", def->center, SQ_MAX_COORDINATE) ||
        !sq_check_number(world, "radius", def->radius, SQ_MIN_SIZE, SQ_MAX_SIZE) ||
        !sq_check_count(world, "points", def->points, 3, MOST_POINTS) ||
        !sq_check_plan(world, &def->body, "points", def->points,
                       (uint64_t)def->points * (def->points - 1) / 2)) {
        return (sq_body_id){0};
    }
    const uint32_t count = def->points;
    sq_builder builder = sq_begin_body(world, SQ_BLOB, &def->body);
    build_rings(&builder, def);
    /* In order of the step between the ends, so that springs in a row share no particle. */
    for (uint32_t step = 1; step < count; step++) {
        for (uint32_t a = 0; a + step < count; a++) {
            sq_build_spring(&builder, a, a + step);
        }
    }
    const float mass = sq_total_mass(&def->body);
    sq_suggest_stiffness(&builder, count - 1,
                         BLOB_FIRMNESS * mass / ((float)(count * count) * def->radius));
    return sq_finish_body(world, &builder, def->center);
}
