/* Jelly, a braced lattice, and cloth, a net whose threads only pull. */
#include "shapes/builder.h"

/* Stiffness for each kilogram, times the body's size: what sets its sag under its own weight. */
#define JELLY_FIRMNESS 200.0f

sq_grid_def sq_jelly_defaults(void) {
    return (sq_grid_def){.body = sq_body_defaults(), .size = {1.0f, 1.0f}, .columns = 5, .rows = 5};
}

sq_grid_def sq_cloth_defaults(void) {
    return (sq_grid_def){
        .body = sq_body_defaults(), .size = {2.0f, 2.0f}, .columns = 12, .rows = 12};
}

static bool check_grid(sq_world *world, const sq_grid_def *def, bool braced) {
    const uint64_t particles = (uint64_t)def->columns * def->rows;
    const uint64_t threads = 2 * particles - def->columns - def->rows;
    const uint64_t braces = braced ? 2 * (particles + 1 - def->columns - def->rows) : 0;
    return sq_check_vector(world, "at", def->center, SQ_MAX_COORDINATE) &&
           sq_check_number(world, "size", def->size.x, SQ_MIN_SIZE, SQ_MAX_SIZE) &&
           sq_check_number(world, "size", def->size.y, SQ_MIN_SIZE, SQ_MAX_SIZE) &&
           sq_check_count(world, "grid", def->columns, 2, SQ_MAX_PARTICLES) &&
           sq_check_count(world, "grid", def->rows, 2, SQ_MAX_PARTICLES) &&
           sq_check_plan(world, &def->body, "grid", particles, threads + braces);
}

/* The diagonal that splits a square into cells alternates, so that neither way is favoured. */
static void build_square(sq_builder *builder, uint32_t corner, uint32_t columns, bool braced) {
    const uint32_t around[4] = {corner, corner + 1, corner + columns + 1, corner + columns};
    const uint32_t start = (corner % columns + corner / columns) % 2;
    sq_build_cell(builder, around[start], around[start + 1], around[start + 2]);
    sq_build_cell(builder, around[start], around[start + 2], around[(start + 3) % 4]);
    if (braced) {
        sq_build_spring(builder, around[0], around[2]);
        sq_build_spring(builder, around[1], around[3]);
    }
}

static void build_grid(sq_builder *builder, const sq_grid_def *def, bool braced) {
    for (uint32_t row = 0; row < def->rows; row++) {
        for (uint32_t column = 0; column < def->columns; column++) {
            const uint32_t here = builder->shape.count;
            const bool has_right = column + 1 < def->columns;
            const bool has_above = row + 1 < def->rows;
            SQ_PUSH_IN(builder->heap, builder->shape,
                       sq_v(def->size.x * ((float)column / (float)(def->columns - 1) - 0.5f),
                            def->size.y * ((float)row / (float)(def->rows - 1) - 0.5f)));
            if (has_right) {
                sq_build_spring(builder, here, here + 1);
            }
            if (has_above) {
                sq_build_spring(builder, here, here + def->columns);
            }
            if (has_right && has_above) {
                build_square(builder, here, def->columns, braced);
            }
        }
    }
}

static void build_border(sq_builder *builder, uint32_t columns, uint32_t rows) {
    const int64_t strides[4] = {1, columns, -1, -(int64_t)columns};
    int64_t here = 0;
    for (uint32_t side = 0; side < 4; side++) {
        for (uint32_t i = 1; i < (side % 2 ? rows : columns); i++) {
            SQ_PUSH_IN(builder->heap, builder->outline, (uint32_t)here);
            here += strides[side];
        }
    }
}

sq_body_id sq_add_jelly(sq_world *world, const sq_grid_def *def) {
    if (!sq_check_given(world, "def", def) || !check_grid(world, def, true)) {
        return (sq_body_id){0};
    }
    sq_builder builder = sq_begin_body(world, SQ_JELLY, &def->body);
    build_grid(&builder, def, true);
    build_border(&builder, def->columns, def->rows);
    sq_suggest_stiffness(
        &builder, 8, JELLY_FIRMNESS * sq_total_mass(&def->body) / sqrtf(def->size.x * def->size.y));
    return sq_finish_body(world, &builder, def->center);
}

sq_body_id sq_add_cloth(sq_world *world, const sq_grid_def *def) {
    if (!sq_check_given(world, "def", def) || !check_grid(world, def, false)) {
        return (sq_body_id){0};
    }
    sq_builder builder = sq_begin_body(world, SQ_CLOTH, &def->body);
    build_grid(&builder, def, false);
    const float threads_deep = (float)def->rows / (float)def->columns;
    sq_suggest_stiffness(
        &builder, 4, SQ_CLOTH_FIRMNESS * sq_total_mass(&def->body) * threads_deep / def->size.y);
    return sq_finish_body(world, &builder, def->center);
}
