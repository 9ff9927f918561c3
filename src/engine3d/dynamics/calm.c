#include "engine3d/dynamics/calm.h"

#include "base/portable.h"
#include "engine3d/tolerances.h"

void sq3_begin_calm(const sq3_body *body) {
    if (body->calm > 0.0f) {
        body->sim->rigid = sq3_fit_motion(body);
        body->sim->calmed = body->sim->rigid.motion;
    }
}

/* Only a free, closed body moves enough like a rigid one. */
static bool moves_as_one(const sq3_body *body) {
    return body->closed && body->pins.count == 0 && body->calm > 0.0f;
}

static float hysteresis_of(const sq3_body *body) {
    return SQ3_HYSTERESIS * body->calm / (body->calm + SQ_HALF_RELAXATION_CALM);
}

static void resist_pressing(const sq3_body *a, const sq3_body *b, sq_vec3 normal, float most) {
    sq_vec3 *own = &a->sim->calmed.velocity;
    const sq_vec3 relative = b ? sq3_sub(*own, b->sim->calmed.velocity) : *own;
    const float mass = 1.0f / (1.0f / a->mass + (b ? 1.0f / b->mass : 0.0f));
    const float impulse =
        sq_clamp(-SQ3_HYSTERESIS_STEP * mass * sq3_dot(relative, normal), -most, most);
    *own = sq3_add_scaled(*own, normal, impulse / a->mass);
    if (b) {
        b->sim->calmed.velocity =
            sq3_add_scaled(b->sim->calmed.velocity, normal, -impulse / b->mass);
    }
}

static void resist_turning(const sq3_body *a, const sq3_body *b, float most) {
    sq_vec3 *own = &a->sim->calmed.spin;
    const sq_vec3 relative = b ? sq3_sub(*own, b->sim->calmed.spin) : *own;
    const sq_vec3 axis = sq3_unit(relative);
    const sq_vec3 give_a = sq3_apply(&a->sim->rigid.inverse_inertia, axis);
    const sq_vec3 give_b = b ? sq3_apply(&b->sim->rigid.inverse_inertia, axis) : (sq_vec3){0};
    const float impulse = sq_min(
        SQ3_HYSTERESIS_STEP * sq3_length(relative) / sq3_dot(axis, sq3_add(give_a, give_b)), most);
    *own = sq3_add_scaled(*own, give_a, -impulse);
    if (b) {
        b->sim->calmed.spin = sq3_add_scaled(b->sim->calmed.spin, give_b, impulse);
    }
}

void sq3_apply_hysteresis(const sq3_body *a, const sq3_body *b, sq_vec3 impulse, sq_vec3 point) {
    if (a == b || !moves_as_one(a) || (b && !moves_as_one(b))) {
        return;
    }
    const sq_vec3 normal = sq3_unit(impulse);
    const float most =
        sq3_length(impulse) * (b ? 0.5f * (hysteresis_of(a) + hysteresis_of(b)) : hysteresis_of(a));
    resist_pressing(a, b, normal, most);
    resist_turning(a, b,
                   most * SQ3_ROLLING_ARM *
                       fabsf(sq3_dot(sq3_sub(point, a->sim->calmed.center), normal)));
}

/* Fingers also slow its spin. */
void sq3_calm(const sq3_body *body, bool held) {
    if (body->calm == 0.0f) {
        return;
    }
    const sq3_motion *was = &body->sim->rigid.motion;
    const sq3_motion *wanted = &body->sim->calmed;
    const float kept = (float)sq_decay((double)(body->calm * SQ_TICK_SECONDS));
    const float spin_kept =
        held && body->closed ? 1.0f - SQ_HAND_SPIN_DECAY * SQ_TICK_SECONDS : 1.0f;
    const sq_vec3 velocity = sq3_add_scaled(wanted->velocity, was->velocity, -kept);
    const sq_vec3 spin = sq3_add_scaled(sq3_scale(wanted->spin, spin_kept), was->spin, -kept);
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const sq_vec3 turning = sq3_cross(spin, sq3_sub(body->positions[i], was->center));
        body->velocities[i] = sq3_add_scaled(sq3_add(velocity, turning), body->velocities[i], kept);
    }
}
