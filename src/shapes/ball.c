/* A ring of springs with gas inside. */
#include "base/portable.h"
#include "shapes/builder.h"

/* Gas for each kilogram and metre of radius. It sets how far the ball sags under its own weight. */
#define GAS_PER_LOAD 140.0f
#define DEFAULT_STRAIN 0.04f
/* To which a skin of the default stiffness lets a given gas stretch it. */
#define MOST_STRAIN 0.25f

sq_ball_def sq_ball_defaults(void) {
    return (sq_ball_def){.body = sq_body_defaults(), .radius = 0.5f, .points = 24, .gas = SQ_AUTO};
}

void sq_fill_with_gas(sq_builder *builder, float perimeter, float radius, float gas) {
    sq_body_def *body = &builder->mesh.body;
    const bool free_skin = body->stiffness == SQ_AUTO;
    const float gas_per_stiffness =
        sq_gas_per_stiffness(perimeter, builder->shape.count, DEFAULT_STRAIN);
    const float usual_gas = GAS_PER_LOAD * sq_total_mass(body) * radius;
    sq_suggest_stiffness(builder, 2, usual_gas / gas_per_stiffness);
    /* A skin too fine to be as stiff as it should stretches further, and the ball stays as firm. */
    const float most_per_stiffness = sq_gas_per_stiffness(perimeter, builder->shape.count,
                                                          free_skin ? MOST_STRAIN : DEFAULT_STRAIN);
    builder->mesh.gas =
        gas == SQ_AUTO ? sq_min(usual_gas, body->stiffness * most_per_stiffness) : gas;
    if (gas != SQ_AUTO && free_skin) {
        const float needed = gas / most_per_stiffness;
        body->stiffness = sq_clamp(needed, body->stiffness, SQ_MAX_STRENGTH);
    }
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
