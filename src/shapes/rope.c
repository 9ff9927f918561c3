/* A chain of springs. */
#include "shapes/builder.h"

sq_rope_def sq_rope_defaults(void) {
    return (sq_rope_def){.body = sq_body_defaults(), .to = {3.0f, 0.0f}, .points = 20};
}

sq_body_id sq_add_rope(sq_world *world, const sq_rope_def *def) {

    if (!sq_check_given(world, "def", def) ||
        !sq_check_vector(world, "from", def->from, SQ_MAX_COORDINATE) ||
        !sq_check_vector(world, "to", def->to, SQ_MAX_COORDINATE) ||
        (sq_distance(def->to, def->from) < SQ_MIN_SIZE &&
         !sq_refuse(world, "to: must be at least %g m from the other end", SQ_MIN_SIZE)) ||
        !sq_check_count(world, "points", def->points, 2, SQ_MAX_PARTICLES) ||
        !sq_check_plan(world, &def->body, "points", def->points, def->points - 1)) {
        return (sq_body_id){0};
    }
    sq_builder builder = sq_begin_body(world, SQ_ROPE, &def->body);
    const sq_vec2 span = sq_sub(def->to, def->from);
    const float segments = (float)(def->points - 1);
    for (uint32_t i = 0; i < def->points; i++) {
        SQ_PUSH_IN(world->heap, builder.shape, sq_scale(span, (float)i / segments));
        if (i > 0) {
            sq_build_spring(&builder, i - 1, i);
        }
    }
    sq_suggest_stiffness(&builder, 2,
                         SQ_ROPE_FIRMNESS * sq_total_mass(&def->body) * segments / sq_length(span));
    return sq_finish_body(world, &builder, def->from);
}
