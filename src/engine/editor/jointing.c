#include "engine/editor/jointing.h"

#include "engine/editor/carry.h"
#include "engine/state/anchors.h"
#include "engine/state/sleep.h"

static float scaled(float value, float scale, float most) {
    return sq_clamp(value * scale, -most, most);
}

/* As with a body's own motor, so that a bigger machine lifts itself as well as it did. */
static void scale_joint(sq_joint_def *def, float scale) {
    const float weight = scale * scale;
    def->breaking_force = scaled(def->breaking_force, weight, SQ_MAX_STRENGTH);
    def->motor_force =
        scaled(def->motor_force, def->kind == SQ_SLIDER ? weight : weight * scale, SQ_MAX_STRENGTH);
    if (def->kind == SQ_SLIDER) {
        def->lower = scaled(def->lower, scale, SQ_MAX_COORDINATE);
        def->upper = scaled(def->upper, scale, SQ_MAX_COORDINATE);
    }
}

static void carry_world_anchor(sq_joint_state *state, const sq_transform *change) {
    state->anchors[0] = sq_carry_point(change, state->anchors[0]);
    state->axis = sq_unit_or(sq_rotate(state->axis, change->rotation), state->axis);
    state->rotation = sq_unit_or(sq_rotate(state->rotation, change->rotation), state->rotation);
}

void sq_carry_joint(sq_world *world, sq_joint *joint, const sq_transform *change,
                    const bool moved[2], const sq_joint_def *selected) {
    if (!moved[0] && !moved[1] && !selected) {
        return;
    }
    sq_joint_state *state = &joint->state;
    for (uint32_t end = 0; end < 2; end++) {
        state->anchors[end] = sq_scale(state->anchors[end], moved[end] ? change->scale : 1.0f);
    }
    const bool to_world = joint->def.body_a.serial == 0;
    if (moved[1] && (moved[0] || to_world)) {
        scale_joint(&joint->def, change->scale);
        if (to_world) {
            carry_world_anchor(state, change);
        }
        state->force = sq_v(0.0f, 0.0f);
        state->torque = state->motor_force = state->limit_force = 0.0f;
    } else if (selected) {
        sq_start_joint(world, joint, sq_carry_point(change, selected->point),
                       sq_rotate(selected->axis, change->rotation));
    } else {
        const sq_joint_place place = sq_locate_joint(world, joint, world->particles.position);
        sq_start_joint(world, joint, place.points[1], place.axes[1]);
    }
    sq_wake_around(world, sq_find_body(world, joint->def.body_b));
    world->tuned = false;
}

bool sq_copy_joint(sq_world *world, const sq_world *source, uint32_t index,
                   const sq_body_id *copies, sq_vec2 shift) {
    sq_joint joint = source->joints.items[index];
    sq_joint_def *def = &joint.def;
    const bool to_world = def->body_a.serial == 0;
    def->body_b = copies[sq_body_index(source, def->body_b)];
    if (to_world) {
        joint.state.anchors[0] = sq_add(joint.state.anchors[0], shift);
    } else {
        def->body_a = copies[sq_body_index(source, def->body_a)];
    }
    if (!def->body_b.serial || (!to_world && !def->body_a.serial)) {
        return true;
    }
    def->axis = joint.state.axis;
    const sq_joint_id copy = sq_create_joint(world, def);
    return copy.serial && sq_joint_set_state(world, copy, &joint.state) &&
           sq_joint_set_user_data(world, copy, joint.handle.user_data);
}
