#include "engine/rigid/joint_impulses.h"

#include "base/portable.h"
#include "engine/state/sleep.h"

static float speed_of(const sq_joint_row *row, const sq_machine_node *a, const sq_machine_node *b) {
    return sq_dot(sq_sub(b->velocity, a->velocity), row->along) + b->spin * row->arms[1] -
           a->spin * row->arms[0];
}

static void push_along(const sq_joint_row *row, sq_machine_node *a, sq_machine_node *b,
                       float impulse) {
    sq_push_node(a, sq_scale(row->along, -impulse), -impulse * row->arms[0]);
    sq_push_node(b, sq_scale(row->along, impulse), impulse * row->arms[1]);
}

/* The speed along one row that a unit impulse along the other gives. */
static float coupling(const sq_joint_row *one, const sq_joint_row *other, const sq_machine_node *a,
                      const sq_machine_node *b) {
    return sq_dot(one->along, other->along) * (a->inverse_mass + b->inverse_mass) +
           one->arms[0] * other->arms[0] * a->inverse_inertia +
           one->arms[1] * other->arms[1] * b->inverse_inertia;
}

/* By Gauss and Jordan. A row that nothing can answer, or that the others have settled, is left out.
 */
static void invert_locks(sq_joint_sim *it, const sq_machine_node *a, const sq_machine_node *b) {
    double rows[3][6] = {{0}};
    for (uint32_t i = 0; i < 9; i++) {
        rows[i / 3][i % 3] = coupling(&it->locks[i / 3], &it->locks[i % 3], a, b);
        rows[i / 3][3 + i % 3] = i / 3 == i % 3;
    }
    const double own[3] = {rows[0][0], rows[1][1], rows[2][2]};
    for (uint32_t i = 0; i < 3; i++) {
        const double scale = rows[i][i] > SQ_MIN_JOINT_PIVOT * own[i] ? 1.0 / rows[i][i] : 0.0;
        for (uint32_t k = 0; k < 6; k++) {
            rows[i][k] *= scale;
        }
        for (uint32_t other = (i + 1) % 3; other != i; other = (other + 1) % 3) {
            const double factor = rows[other][i];
            for (uint32_t k = 0; k < 6; k++) {
                rows[other][k] -= factor * rows[i][k];
            }
        }
    }
    for (uint32_t i = 0; i < 9; i++) {
        it->inverse[i / 3][i % 3] = (float)rows[i / 3][3 + i % 3];
    }
}

static sq_joint_row sliding(sq_vec2 along, const sq_vec2 arms[2]) {
    return (sq_joint_row){along, {sq_cross(arms[0], along), sq_cross(arms[1], along)}};
}

/* Both are pushed at the second's anchor, so that angular momentum is kept however far it is off.
 */
static void measure(const sq_machine *machine, sq_joint_sim *it) {
    sq_joint_state *state = &it->joint->state;
    const sq_frame *a = &machine->owners.items[it->nodes[0]].frame;
    const sq_frame *b = &machine->owners.items[it->nodes[1]].frame;
    const sq_vec2 own_arm = sq_rotate(sq_sub(state->anchors[0], a->origin), a->rotation);
    const sq_vec2 arm = sq_rotate(sq_sub(state->anchors[1], b->origin), b->rotation);
    const sq_vec2 apart = sq_add(sq_sub(b->center, a->center), sq_sub(arm, own_arm));
    const sq_vec2 arms[2] = {sq_add(own_arm, apart), arm};
    const sq_vec2 turn =
        sq_rotate(b->rotation, sq_reversed(sq_rotate(a->rotation, state->rotation)));
    const sq_joint_row turning = {{0.0f, 0.0f}, {1.0f, 1.0f}};
    const sq_joint_kind kind = it->joint->def.kind;
    const sq_vec2 axis = kind == SQ_SLIDER ? sq_rotate(state->axis, a->rotation) : sq_v(1.0f, 0.0f);
    state->turned = sq_unwound(turn, kind == SQ_HINGE ? state->turned : 0.0f);

    it->locks[0] = kind == SQ_SLIDER ? (sq_joint_row){0} : sliding(axis, arms);
    it->locks[1] = sliding(sq_left(axis), arms);
    it->locks[2] = kind == SQ_HINGE ? (sq_joint_row){0} : turning;
    it->errors[0] = sq_dot(apart, axis);
    it->errors[1] = sq_cross(axis, apart);
    it->errors[2] = state->turned;
    it->free = kind == SQ_SLIDER ? sliding(axis, arms) : turning;
    it->travel = kind == SQ_SLIDER ? it->errors[0] : state->turned;

    const sq_machine_node *first = &machine->nodes.items[it->nodes[0]];
    const sq_machine_node *second = &machine->nodes.items[it->nodes[1]];
    invert_locks(it, first, second);
    /* A push along the free row is answered by the locks too, so it meets the mass that they leave.
     */
    float inverse = coupling(&it->free, &it->free, first, second);
    const float loose = inverse;
    for (uint32_t i = 0; i < 3; i++) {
        it->reactions[i] = 0.0f;
        for (uint32_t k = 0; k < 3; k++) {
            it->reactions[i] -=
                it->inverse[i][k] * coupling(&it->locks[k], &it->free, first, second);
        }
        inverse += it->reactions[i] * coupling(&it->locks[i], &it->free, first, second);
    }
    it->free_mass = kind != SQ_WELD && inverse > SQ_MIN_JOINT_PIVOT * loose ? 1.0f / inverse : 0.0f;
}

void sq_add_joint_sim(sq_machine *machine, sq_joint *joint, const uint32_t nodes[2]) {
    SQ_PUSH_IN(machine->world->heap, machine->joints,
               (sq_joint_sim){.joint = joint, .nodes = {nodes[0], nodes[1]}});
    measure(machine, &machine->joints.items[machine->joints.count - 1]);
}

static void recall(const sq_joint_sim *it, float seconds, float impulses[3]) {
    const sq_joint_state *state = &it->joint->state;
    impulses[0] = sq_dot(state->force, it->locks[0].along) * seconds;
    impulses[1] = sq_dot(state->force, it->locks[1].along) * seconds;
    impulses[2] = it->joint->def.kind == SQ_HINGE ? 0.0f : state->torque * seconds;
}

/* It gives by the acceleration that its force would cause alone, over omega^2. */
static float rate_of(const sq_machine *machine, const sq_joint_sim *it) {
    const sq_machine_node *a = &machine->nodes.items[it->nodes[0]];
    const sq_machine_node *b = &machine->nodes.items[it->nodes[1]];
    float forces[3];
    recall(it, 1.0f, forces);
    float most = fabsf(it->joint->state.limit_force) * coupling(&it->free, &it->free, a, b);
    for (uint32_t i = 0; i < 3; i++) {
        float acceleration = 0.0f;
        for (uint32_t k = 0; k < 3; k++) {
            acceleration += coupling(&it->locks[i], &it->locks[k], a, b) * forces[k];
        }
        most = sq_max(most, fabsf(acceleration));
    }
    return SQ_JOINT_FREQUENCY * SQ_JOINT_FREQUENCY + most / SQ_JOINT_GIVE;
}

float sq_joint_rate(const sq_machine *machine) {
    float rate = 0.0f;
    for (uint32_t i = 0; i < machine->joints.count; i++) {
        rate = sq_max(rate, rate_of(machine, &machine->joints.items[i]));
    }
    return rate;
}

void sq_warm_start_joints(const sq_machine *machine) {
    const float substep = machine->island->substep;
    for (sq_joint_sim *it = machine->joints.items;
         it < machine->joints.items + machine->joints.count; it++) {
        const sq_joint_def *def = &it->joint->def;
        const sq_joint_state *state = &it->joint->state;
        sq_machine_node *a = &machine->nodes.items[it->nodes[0]];
        sq_machine_node *b = &machine->nodes.items[it->nodes[1]];
        measure(machine, it);
        it->softness = sq_soften(rate_of(machine, it), SQ_JOINT_RATE, substep);
        recall(it, substep, it->lock_impulses);
        const float seconds = it->free_mass > 0.0f ? substep : 0.0f;
        it->motor_impulse =
            sq_clamp(state->motor_force, -def->motor_force, def->motor_force) * seconds;
        it->limit_impulse = def->limited ? state->limit_force * seconds : 0.0f;
        for (uint32_t i = 0; i < 3; i++) {
            push_along(&it->locks[i], a, b, it->lock_impulses[i]);
        }
        push_along(&it->free, a, b, it->motor_impulse + it->limit_impulse);
    }
}

static void push_free(sq_joint_sim *it, sq_machine_node *a, sq_machine_node *b, float impulse) {
    push_along(&it->free, a, b, impulse);
    for (uint32_t i = 0; i < 3; i++) {
        push_along(&it->locks[i], a, b, impulse * it->reactions[i]);
        it->lock_impulses[i] += impulse * it->reactions[i];
    }
}

static float undoing(const sq_joint_sim *it, float error) {
    return sq_clamp(-error * it->softness.rate, -SQ_JOINT_SPEED, SQ_JOINT_SPEED);
}

/* The impulse with which one stop would push, if it could also pull. `room` is the way to it, and
 * `side` 1 for the lower. */
static float against_stop(const sq_joint_sim *it, float room, float side, float speed,
                          float substep) {
    const float least = room > 0.0f ? -room / substep : undoing(it, room);
    return (room > 0.0f ? 1.0f : it->softness.kept) *
           (side * it->limit_impulse + (least - side * speed) * it->free_mass);
}

static void solve_locks(sq_joint_sim *it, sq_machine_node *a, sq_machine_node *b) {
    float wanting[3];
    for (uint32_t i = 0; i < 3; i++) {
        wanting[i] = undoing(it, it->errors[i]) - speed_of(&it->locks[i], a, b);
    }
    for (uint32_t i = 0; i < 3; i++) {
        const float *row = it->inverse[i];
        const float before = it->lock_impulses[i];
        it->lock_impulses[i] = it->softness.kept * (before + row[0] * wanting[0] +
                                                    row[1] * wanting[1] + row[2] * wanting[2]);
        push_along(&it->locks[i], a, b, it->lock_impulses[i] - before);
    }
}

static void solve_joint(sq_joint_sim *it, sq_machine_node *a, sq_machine_node *b, float substep) {
    const sq_joint_def *def = &it->joint->def;
    solve_locks(it, a, b);
    if (def->motor_force > 0.0f) {
        const float most = def->motor_force * substep;
        const float before = it->motor_impulse;
        it->motor_impulse = sq_clamp(
            before + (def->motor_speed - speed_of(&it->free, a, b)) * it->free_mass, -most, most);
        push_free(it, a, b, it->motor_impulse - before);
    }
    if (def->limited) {
        const float speed = speed_of(&it->free, a, b);
        const float before = it->limit_impulse;
        it->limit_impulse =
            sq_max(against_stop(it, it->travel - def->lower, 1.0f, speed, substep), 0.0f) -
            sq_max(against_stop(it, def->upper - it->travel, -1.0f, speed, substep), 0.0f);
        push_free(it, a, b, it->limit_impulse - before);
    }
}

void sq_solve_joints(const sq_machine *machine, bool backward) {
    for (uint32_t i = 0; i < machine->joints.count; i++) {
        sq_joint_sim *it = &machine->joints.items[backward ? machine->joints.count - 1 - i : i];
        solve_joint(it, &machine->nodes.items[it->nodes[0]], &machine->nodes.items[it->nodes[1]],
                    machine->island->substep);
    }
}

static float as_force(float impulse, float substep) {
    const float force = impulse / substep;
    return fabsf(force) < SQ_MAX_STRENGTH ? force : 0.0f;
}

void sq_store_joints(const sq_machine *machine) {
    const float substep = machine->island->substep;
    for (sq_joint_sim *it = machine->joints.items;
         it < machine->joints.items + machine->joints.count; it++) {
        sq_joint_state *state = &it->joint->state;
        state->force =
            sq_add_scaled(sq_scale(it->locks[0].along, as_force(it->lock_impulses[0], substep)),
                          it->locks[1].along, as_force(it->lock_impulses[1], substep));
        state->torque = as_force(it->lock_impulses[2], substep);
        state->motor_force = as_force(it->motor_impulse, substep);
        state->limit_force = as_force(it->limit_impulse, substep);
        const sq_vec2 whole =
            sq_add_scaled(state->force, it->free.along, state->motor_force + state->limit_force);
        it->linear_impulse = sq_add_scaled(it->linear_impulse, whole, substep);
    }
}

/* By its mean over the tick, which does not depend on the substeps. */
void sq_note_broken_joints(const sq_machine *machine) {
    for (const sq_joint_sim *it = machine->joints.items;
         it < machine->joints.items + machine->joints.count; it++) {
        const float breaking = it->joint->def.breaking_force;
        it->joint->broken =
            breaking > 0.0f && sq_length(it->linear_impulse) > breaking * SQ_TICK_SECONDS;
    }
}

void sq_remove_broken_joints(sq_world *world) {
    for (uint32_t i = world->joints.count; i-- > 0;) {
        const sq_joint *joint = &world->joints.items[i];
        if (joint->broken) {
            const sq_joint_id id = {joint->handle.serial};
            sq_report(world, SQ_EVENT_JOINT_BROKE, joint->def.body_b,
                      sq_view_joint(world, id).points[1])
                ->joint = id;
            (void)sq_remove_joint(world, id);
        }
    }
}
