#include "scene/wall_motion_json.h"

static sq_vec2 middle_of(const sq_wall_def *wall) {
    return wall->point_count > 0 ? sq_box_center(sq_box_of_points(wall->points, wall->point_count))
                                 : wall->line_point;
}

static sq_wall_motion read_motion(sq_node node, sq_vec2 middle) {
    sq_object object = sq_as_object(node);
    sq_wall_motion motion = {0};
    motion.velocity = sq_read_vector(sq_field(&object, "velocity"), motion.velocity);
    motion.spin = sq_read_float(sq_field(&object, "spin"), motion.spin);
    motion.about = sq_read_vector(sq_field(&object, "about"), node.value ? middle : motion.about);
    const sq_node swing = sq_field(&object, "swing");
    motion.swing = sq_read_vector(swing, motion.swing);
    motion.period =
        sq_read_amount((swing.value ? sq_required : sq_field)(&object, "period"), motion.period);
    motion.phase = (float)sq_read_double(sq_field(&object, "phase"), motion.phase, 0.0, 1.0);
    motion.once = sq_read_flag(sq_field(&object, "once"), motion.once);
    sq_warn_of_unknown_keys(&object);
    return motion;
}

void sq_read_wall_motion(sq_object *wall, sq_world *world, sq_wall_id id) {
    const sq_wall_def def = sq_wall_definition(world, id);
    const sq_node node = sq_field(wall, "motion");
    const sq_node belt = sq_field(wall, "belt");
    sq_wall_motion motion = read_motion(node, middle_of(&def));
    motion.belt = (float)sq_read_double(belt, 0.0, -SQ_MAX_WALL_SPEED, SQ_MAX_WALL_SPEED);
    if ((sq_present(node) || sq_present(belt)) && !sq_wall_set_motion(world, id, &motion)) {
        sq_reject_field(node, sq_world_error(world));
    }
}

static bool is_zero(sq_vec2 vector) {
    return vector.x == 0.0f && vector.y == 0.0f;
}

static bool swings(const sq_wall_motion *motion) {
    return !is_zero(motion->swing) || motion->period != 0.0f || motion->phase != 0.0f;
}

static bool has_more_than_belt(const sq_wall_motion *motion) {
    return !is_zero(motion->velocity) || motion->spin != 0.0f || !is_zero(motion->about) ||
           swings(motion) || motion->once;
}

bool sq_has_wall_motion(const sq_wall_motion *motion) {
    return motion->belt != 0.0f || has_more_than_belt(motion);
}

void sq_put_wall_motion(sq_text *text, const sq_wall_motion *motion) {
    if (motion->belt != 0.0f || signbit(motion->belt)) {
        sq_put_float_field(text, "belt", motion->belt);
    }
    if (!has_more_than_belt(motion)) {
        return;
    }
    sq_open_field(text, "motion", "{");
    sq_put_vector_field(text, "velocity", motion->velocity);
    sq_put_float_field(text, "spin", motion->spin);
    sq_put_vector_field(text, "about", motion->about);
    if (swings(motion)) {
        sq_put_vector_field(text, "swing", motion->swing);
        sq_put_float_field(text, "period", motion->period);
        sq_put_float_field(text, "phase", motion->phase);
    }
    if (motion->once) {
        sq_put_flag_field(text, "once", true);
    }
    sq_put(text, "}");
}
