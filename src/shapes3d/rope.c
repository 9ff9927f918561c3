/* A chain of springs. */
#include "shapes3d/builder.h"

sq_body_id sq3_add_rope(sq3_world *world, const sq3_rope_def *def) {
    if (!sq3_check_given(world, "def", def) ||
        !sq3_check_vector(world, "from", def->from, SQ_MAX_COORDINATE) ||
        !sq3_check_vector(world, "to", def->to, SQ_MAX_COORDINATE) ||
        (sq3_distance(def->to, def->from) < SQ_MIN_SIZE &&
         !sq_decline(world->error, "to: must be at least %g m from the other end", SQ_MIN_SIZE)) ||
        !sq_expect_count(world->error, "points", def->points, 2, SQ3_MAX_BODY_PARTICLES) ||
        !sq3_check_plan(world, &def->body, "points", def->points, def->points - 1)) {
        return (sq_body_id){0};
    }
    sq3_builder builder = sq3_begin_body(world, SQ_ROPE, &def->body);
    const sq_vec3 span = sq3_sub(def->to, def->from);
    for (uint32_t i = 0; i < def->points; i++) {
        SQ_PUSH_IN(builder.heap, builder.shape,
                   sq3_scale(span, (float)i / (float)(def->points - 1)));
        if (i > 0) {
            sq3_build_spring(&builder, i - 1, i);
        }
    }
    return sq3_finish_body(world, &builder, def->from, (sq_vec3){0});
}
