/* A ring of springs with gas inside. */
#include "base/portable.h"
#include "shapes/builder.h"

/* Gas for each kilogram and metre of radius. It sets how far the ball sags under its own weight. */
#define GAS_PER_LOAD 140.0f
#define DEFAULT_STRAIN 0.04f

sq_ball_def sq_ball_defaults(void) {
    return (sq_ball_def){.body = sq_body_defaults(), .radius = 0.5f, .points = 24, .gas = SQ_AUTO};
}

void sq_fill_with_gas(sq_builder *builder, float perimeter, float radius, float gas) {
    sq_body_def *body = &builder->mesh.body;
    const uint32_t count = builder->shape.count;
    const sq_gas_guide guide = {.usual = GAS_PER_LOAD * sq_total_mass(body) * radius,
                                .taut = sq_gas_per_stiffness(perimeter, count, DEFAULT_STRAIN),
                                .most = sq_gas_per_stiffness(perimeter, count, SQ_MOST_GAS_STRAIN)};
    builder->mesh.gas = sq_choose_gas(body, builder->mesh.kind, count, 2, guide, gas);
}

sq_body_id sq_add_ball(sq_world *world, const sq_ball_def *def) {
    if (!sq_check_given(world, "def", def) ||
        !sq_check_vector(world, "at", def->center, SQ_MAX_COORDINATE) ||
        !sq_check_number(world, "radius", def->radius, SQ_MIN_SIZE, SQ_MAX_SIZE) ||
        !sq_check_count(world, "points", def->points, 3, SQ_MAX_PARTICLES) ||
        !sq_check_optional(world, "gas", def->gas, SQ_MAX_STRENGTH) ||
        !sq_check_plan(world, &def->body, "points", def->points, def->points)) {
        return (sq_body_id){0};
    }
    sq_builder builder = sq_begin_body(world, SQ_BALL, &def->body);
    for (uint32_t i = 0; i < def->points; i++) {
        SQ_PUSH_IN(world->heap, builder.shape,
                   sq_scale(sq_direction((float)i / (float)def->points), def->radius));
        SQ_PUSH_IN(world->heap, builder.outline, i);
        sq_build_spring(&builder, i, (i + 1) % def->points);
    }
    const float side = sq_distance(builder.shape.items[0], builder.shape.items[1]);
    sq_fill_with_gas(&builder, (float)def->points * side, def->radius, def->gas);
    builder.mesh.inflate = def->inflate;
    return sq_finish_body(world, &builder, def->center);
}
