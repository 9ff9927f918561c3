/* Provot's cloth: threads, weaker springs across each square against shear, and springs that skip a
 * particle against bending. */
#include "shapes3d/builder.h"

static void build_sheet(sq3_builder *builder, const sq3_cloth_def *def) {
    const uint32_t columns = def->grid[0];
    const uint32_t rows = def->grid[1];
    for (uint32_t row = 0; row < rows; row++) {
        for (uint32_t column = 0; column < columns; column++) {
            const uint32_t here = row * columns + column;
            const sq_vec2 uv = {(float)column / (float)(columns - 1),
                                (float)row / (float)(rows - 1)};
            SQ_PUSH_IN(builder->heap, builder->uvs, uv);
            SQ_PUSH_IN(builder->heap, builder->shape,
                       sq3_v(def->size.x * (uv.x - 0.5f), 0.0f, def->size.y * (uv.y - 0.5f)));
            if (column + 1 < columns && row + 1 < rows) {
                /* The diagonal alternates, so that neither way is favoured. */
                const uint32_t around[4] = {here, here + columns, here + columns + 1, here + 1};
                sq3_build_quad(builder, around, (column + row) % 2);
            }
        }
    }
}

/* From each particle to the one that is so many columns and rows on. */
static void build_springs(sq3_builder *builder, const sq3_cloth_def *def, int32_t across,
                          uint32_t down, sq3_spring_def spring) {
    const uint32_t columns = def->grid[0];
    for (uint32_t row = 0; row + down < def->grid[1]; row++) {
        for (uint32_t column = 0; column < columns; column++) {
            const uint32_t other = column + (uint32_t)across;
            if (other < columns) {
                spring.a = row * columns + column;
                spring.b = (row + down) * columns + other;
                SQ_PUSH_IN(builder->heap, builder->springs, spring);
            }
        }
    }
}

/* With the same damping ratio as a thread. */
static sq3_spring_def weaker_spring(const sq3_body_def *threads, float share) {
    sq3_spring_def spring = sq3_spring_defaults();
    spring.stiffness = share * threads->stiffness;
    spring.damping = sqrtf(share) * threads->damping;
    return spring;
}

static bool check_cloth(const sq3_world *world, const sq3_cloth_def *def) {
    sq_refusal *why = world->error;
    return sq3_check_vector(world, "at", def->center, SQ_MAX_COORDINATE) &&
           sq_expect_number(why, "size", def->size.x, SQ_MIN_SIZE, SQ_MAX_SIZE) &&
           sq_expect_number(why, "size", def->size.y, SQ_MIN_SIZE, SQ_MAX_SIZE) &&
           sq_expect_count(why, "grid", def->grid[0], 2, SQ3_MAX_BODY_PARTICLES) &&
           sq_expect_count(why, "grid", def->grid[1], 2, SQ3_MAX_BODY_PARTICLES) &&
           sq3_check_vector(world, "turn", def->turn, SQ_MAX_ANGLE) &&
           sq_expect_number(why, "shear", def->shear, 0.0f, 1.0f) &&
           sq_expect_number(why, "bending", def->bending, 0.0f, 1.0f) &&
           sq3_check_plan(world, &def->body, "grid", (uint64_t)def->grid[0] * def->grid[1], 0);
}

sq_body_id sq3_add_cloth(sq3_world *world, const sq3_cloth_def *def) {
    if (!sq3_check_given(world, "def", def) || !check_cloth(world, def)) {
        return (sq_body_id){0};
    }
    sq3_builder builder = sq3_begin_body(world, SQ_CLOTH, &def->body);
    build_sheet(&builder, def);
    build_springs(&builder, def, 1, 0, sq3_spring_defaults());
    build_springs(&builder, def, 0, 1, sq3_spring_defaults());
    sq3_choose_material(&builder);
    if (def->shear > 0.0f) {
        build_springs(&builder, def, 1, 1, weaker_spring(&builder.mesh.body, def->shear));
        build_springs(&builder, def, -1, 1, weaker_spring(&builder.mesh.body, def->shear));
    }
    if (def->bending > 0.0f) {
        build_springs(&builder, def, 2, 0, weaker_spring(&builder.mesh.body, def->bending));
        build_springs(&builder, def, 0, 2, weaker_spring(&builder.mesh.body, def->bending));
    }
    return sq3_finish_body(world, &builder, def->center, def->turn);
}
