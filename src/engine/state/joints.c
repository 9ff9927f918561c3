#include "engine/state/anchors.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

#define MAX_ANCHOR (10.0f * SQ_MAX_WANDER) /* m: a place in a shape, and the way from there */

sq_joint_def sq_joint_defaults(void) {
    return (sq_joint_def){.kind = SQ_HINGE, .axis = {1.0f, 0.0f}};
}

bool sq_joint_exists(const sq_world *world, sq_joint_id id) {
    return sq_find_handle(sq_all_joints(world), id.serial) != NULL;
}

uint32_t sq_world_joint_count(const sq_world *world) {
    return sq_all_joints(world).count;
}

sq_joint_id sq_world_joint(const sq_world *world, uint32_t index) {
    return (sq_joint_id){sq_serial_at(sq_all_joints(world), index)};
}

uint64_t sq_joint_user_data(const sq_world *world, sq_joint_id id) {
    return sq_get_user_data(world, sq_all_joints(world), id.serial);
}

bool sq_joint_set_user_data(sq_world *world, sq_joint_id id, uint64_t data) {
    return sq_set_user_data(world, sq_all_joints(world), id.serial, data);
}

static sq_joint *require_joint(const sq_world *world, sq_joint_id id) {
    return sq_require_handle(world, sq_all_joints(world), id.serial);
}

static bool check_bodies(const sq_world *world, const sq_joint_def *def) {
    if (def->body_a.serial && !sq_find_body(world, def->body_a)) {
        return sq_refuse(world, "body_a: there is none with the id %u", def->body_a.serial);
    }
    if (!sq_find_body(world, def->body_b)) {
        return sq_refuse(world, "body_b: there is none with the id %u", def->body_b.serial);
    }
    return def->body_a.serial != def->body_b.serial ||
           sq_refuse(world, "body_b: is the same body as the other");
}

static bool check_drive(const sq_world *world, const sq_joint_def *def) {
    const float fastest = def->kind == SQ_SLIDER ? SQ_MAX_SPEED : SQ_MAX_SPIN;
    return sq_check_number(world, "motor_speed", def->motor_speed, -fastest, fastest) &&
           sq_check_number(world, "motor_force", def->motor_force, 0.0f, SQ_MAX_STRENGTH) &&
           sq_check_number(world, "steering", def->steering, -fastest, fastest) &&
           (def->kind != SQ_WELD || def->motor_force == 0.0f ||
            sq_refuse(world, "motor_force: a weld has no motor"));
}

static bool check_limits(const sq_world *world, const sq_joint_def *def) {
    const float furthest = def->kind == SQ_SLIDER ? SQ_MAX_COORDINATE : SQ_MAX_ANGLE;
    return sq_check_number(world, "lower", def->lower, -furthest, furthest) &&
           sq_check_number(world, "upper", def->upper, -furthest, furthest) &&
           (def->lower <= def->upper || sq_refuse(world, "lower: must not be above upper")) &&
           (def->kind != SQ_WELD || !def->limited ||
            sq_refuse(world, "limited: a weld has no travel to limit"));
}

static bool check_joint(const sq_world *world, const sq_joint_def *def) {
    return sq_check_given(world, "def", def) &&
           sq_check_count(world, "kind", def->kind, SQ_HINGE, SQ_WELD) &&
           check_bodies(world, def) && sq_check_vector(world, "point", def->point, SQ_MAX_WANDER) &&
           sq_check_vector(world, "axis", def->axis, 1e9f) &&
           (def->kind != SQ_SLIDER || sq_length(def->axis) > 1e-9f ||
            sq_refuse(world, "axis: must not be zero")) &&
           check_limits(world, def) && check_drive(world, def) &&
           sq_check_number(world, "breaking_force", def->breaking_force, 0.0f, SQ_MAX_STRENGTH);
}

static void wake_bodies(sq_world *world, const sq_joint *joint) {
    if (joint->def.body_a.serial) {
        sq_wake(world, sq_find_body(world, joint->def.body_a));
    }
    sq_wake(world, sq_find_body(world, joint->def.body_b));
}

static void note_change(sq_world *world, const sq_joint *joint) {
    wake_bodies(world, joint);
    world->tuned = false;
}

static void keep_def(sq_joint *joint, const sq_joint_def *def) {
    joint->def = *def;
    joint->def.point = joint->def.axis = sq_v(0.0f, 0.0f);
}

sq_joint_id sq_create_joint(sq_world *world, const sq_joint_def *def) {
    if (!check_joint(world, def) || !sq_expect_room(&world->queries->error, "def", "joints", 1,
                                                    world->joints.count, SQ_MAX_JOINTS)) {
        return (sq_joint_id){0};
    }
    sq_joint joint = {.handle = sq_new_handle(world)};
    keep_def(&joint, def);
    sq_start_joint(world, &joint, def->point, def->axis);
    SQ_PUSH_IN(world->heap, world->joints, joint);
    note_change(world, &joint);
    return (sq_joint_id){joint.handle.serial};
}

bool sq_remove_joint(sq_world *world, sq_joint_id id) {
    const sq_joint *joint = require_joint(world, id);
    if (joint) {
        note_change(world, joint);
        SQ_ERASE(world->joints, (uint32_t)(joint - world->joints.items), 1);
    }
    return joint != NULL;
}

sq_joint_def sq_joint_definition(const sq_world *world, sq_joint_id id) {
    const sq_joint *joint = require_joint(world, id);
    if (!joint) {
        return (sq_joint_def){0};
    }
    const sq_joint_place place = sq_locate_joint(world, joint, world->particles.position);
    sq_joint_def def = joint->def;
    def.point = place.points[1];
    def.axis = place.axes[1];
    return def;
}

bool sq_joint_configure(sq_world *world, sq_joint_id id, const sq_joint_def *def) {
    sq_joint *joint = require_joint(world, id);
    if (!joint || !check_joint(world, def)) {
        return false;
    }
    const sq_joint_def old = sq_joint_definition(world, id);
    note_change(world, joint);
    keep_def(joint, def);
    if (def->kind != old.kind || def->body_a.serial != old.body_a.serial ||
        def->body_b.serial != old.body_b.serial || !sq_equal(def->point, old.point) ||
        !sq_equal(def->axis, old.axis)) {
        sq_start_joint(world, joint, def->point, def->axis);
    }
    note_change(world, joint);
    return true;
}

/* A game may call this in every tick, so the same setting again wakes nothing. */
bool sq_joint_set_motor(sq_world *world, sq_joint_id id, float speed, float force) {
    sq_joint *joint = require_joint(world, id);
    if (!joint) {
        return false;
    }
    sq_joint_def def = joint->def;
    def.motor_speed = speed;
    def.motor_force = force;
    if (!check_drive(world, &def)) {
        return false;
    }
    if (speed != joint->def.motor_speed || force != joint->def.motor_force) {
        wake_bodies(world, joint);
    }
    joint->def = def;
    return true;
}

sq_joint_view sq_view_joint(const sq_world *world, sq_joint_id id) {
    const sq_joint *joint = require_joint(world, id);
    if (!joint) {
        return (sq_joint_view){0};
    }
    const sq_joint_place now = sq_locate_joint(world, joint, world->particles.position);
    const sq_joint_place last = sq_locate_joint(world, joint, world->particles.last_position);
    const float slid = sq_dot(sq_sub(now.points[1], now.points[0]), now.axes[0]);
    const float turned = joint->def.kind == SQ_HINGE ? joint->state.turned : 0.0f;
    return (sq_joint_view){.points = {now.points[0], now.points[1]},
                           .last_points = {last.points[0], last.points[1]},
                           .axis = now.axes[0],
                           .travel = joint->def.kind == SQ_SLIDER ? slid : turned,
                           .force = joint->state.force,
                           .motor_force = joint->state.motor_force};
}

sq_joint_state sq_joint_get_state(const sq_world *world, sq_joint_id id) {
    const sq_joint *joint = require_joint(world, id);
    return joint ? joint->state : (sq_joint_state){0};
}

static bool check_unit(const sq_world *world, const char *field, sq_vec2 vector) {
    return fabsf(sq_length(vector) - 1.0f) < 0.001f ||
           sq_refuse(world, "%s: must have a length of 1", field);
}

static bool check_finite(const sq_world *world, const char *field, float value) {
    return sq_check_number(world, field, value, -2.0f * SQ_MAX_STRENGTH, 2.0f * SQ_MAX_STRENGTH);
}

bool sq_joint_set_state(sq_world *world, sq_joint_id id, const sq_joint_state *state) {
    sq_joint *joint = require_joint(world, id);
    if (!joint || !sq_check_given(world, "state", state) ||
        !sq_check_vectors(world, "anchors", state->anchors, 2, MAX_ANCHOR) ||
        !check_unit(world, "axis", state->axis) ||
        !check_unit(world, "rotation", state->rotation) ||
        !check_finite(world, "turned", state->turned) ||
        !sq_check_vector(world, "force", state->force, 2.0f * SQ_MAX_STRENGTH) ||
        !check_finite(world, "torque", state->torque) ||
        !check_finite(world, "motor_force", state->motor_force) ||
        !check_finite(world, "limit_force", state->limit_force)) {
        return false;
    }
    joint->state = *state;
    world->tuned = false;
    return true;
}
