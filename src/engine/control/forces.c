/* Forces, impulses and velocities from the program. */
#include "engine/plumbing/vessels.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid_motion.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

#define MOST_KICK 1e30f /* rad/s, so that a float still holds it */

typedef enum push_kind {
    FORCE,
    IMPULSE
} push_kind;

/* A force or an impulse on a whole body, with its moment about the centre of mass. */
typedef struct push {
    push_kind kind;
    sq_vec2 linear;
    float angular;
    const sq_vec2 *point; /* where it acts; NULL for the centre */
} push;

/* In double, as a feather under a great impulse is too fast for a float to square. */
static void set_velocity(sq_world *world, uint32_t particle, double x, double y) {
    const double speed = sqrt(x * x + y * y);
    const double share = speed > SQ_ROUNDED_MAX_SPEED ? SQ_MAX_SPEED / speed : 1.0;
    if (!sq_is_pinned(world, particle)) {
        world->particles.velocity[particle] = sq_v((float)(x * share), (float)(y * share));
    }
}

static void add_velocity(sq_world *world, uint32_t particle, sq_vec2 change, double scale) {
    const sq_vec2 old = world->particles.velocity[particle];
    set_velocity(world, particle, old.x + change.x * scale, old.y + change.y * scale);
}

static void add_force(sq_world *world, sq_body *body, uint32_t particle, sq_vec2 force) {
    sq_vec2 *total = world->particles.outside_force;
    for (uint32_t i = body->particles.first; !body->input.pushed && i < sq_end(body->particles);
         i++) {
        total[i] = sq_v(0.0f, 0.0f);
    }
    body->input.pushed = true;
    const sq_vec2 sum = sq_add(total[particle], force);
    total[particle] = sq_v(sq_clamp(sum.x, -SQ_MAX_STRENGTH, SQ_MAX_STRENGTH),
                           sq_clamp(sum.y, -SQ_MAX_STRENGTH, SQ_MAX_STRENGTH));
}

static void add_motion(sq_world *world, sq_body *body, const sq_motion *change, push_kind kind) {
    const sq_particles *all = &world->particles;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        const sq_vec2 here = sq_rigid_velocity(change, all->position[i]);
        if (kind == FORCE) {
            add_force(world, body, i, sq_scale(here, all->mass[i]));
        } else {
            add_velocity(world, i, here, 1.0);
        }
    }
    sq_wake(world, body);
}

static void push_rigid(sq_world *world, sq_body *body, push by) {
    const sq_frame frame = sq_rigid_frame(world, body);
    const float moment =
        by.point ? sq_cross(sq_sub(*by.point, frame.center), by.linear) : by.angular;
    if (by.kind == FORCE) {
        sq_vec2 forces[SQ_MAX_RIGID_CORNERS] = {0};
        sq_spread_over_corners(sq_positions(world, body), body->particles.count, by.linear,
                               frame.center, moment, forces);
        for (uint32_t i = 0; i < body->particles.count; i++) {
            add_force(world, body, body->particles.first + i, forces[i]);
        }
    } else {
        sq_set_rigid_motion(world, body,
                            sq_add_scaled(frame.velocity, by.linear, 1.0f / frame.mass),
                            frame.spin + sq_clamp(moment / frame.inertia, -MOST_KICK, MOST_KICK));
    }
    sq_wake(world, body);
}

/* By the impulse there that does it. */
static void set_corner_velocity(sq_world *world, const sq_body *body, uint32_t corner,
                                sq_vec2 velocity) {
    const sq_frame frame = sq_rigid_frame(world, body);
    const sq_vec2 arm = sq_sub(sq_positions(world, body)[corner], frame.center);
    const sq_vec2 change = sq_sub(velocity, sq_velocities(world, body)[corner]);
    const float spin = sq_cross(arm, change) / (body->rigid.gyration + sq_length_squared(arm));
    sq_set_rigid_motion(world, body,
                        sq_add_scaled(sq_add(frame.velocity, change), sq_left(arm), -spin),
                        frame.spin + spin);
}

static bool push_body(sq_world *world, sq_body_id id, push by) {
    sq_body *body = sq_require_body(world, id);
    if (!body ||
        !sq_check_vector(world, by.kind == FORCE ? "force" : "impulse", by.linear,
                         SQ_MAX_STRENGTH) ||
        !sq_check_number(world, by.kind == FORCE ? "torque" : "impulse", by.angular,
                         -SQ_MAX_STRENGTH, SQ_MAX_STRENGTH) ||
        (by.point && !sq_check_vector(world, "point", *by.point, SQ_MAX_WANDER))) {
        return false;
    }
    if (sq_is_rigid(body)) {
        push_rigid(world, body, by);
        return true;
    }
    const sq_vec2 center = sq_mass_mean(world, body, sq_positions(world, body));
    const float moment = by.point ? sq_cross(sq_sub(*by.point, center), by.linear) : by.angular;
    sq_motion response = sq_rigid_response(world, body, center, by.linear, moment);
    response.spin = sq_clamp(response.spin, -SQ_MAX_STRENGTH, SQ_MAX_STRENGTH);
    /* A light skin that took all of a blow would be driven into what it holds. */
    const float contents = by.kind == IMPULSE ? sq_contents_mass(world, body) : 0.0f;
    if (contents > 0.0f) {
        response.velocity = sq_scale(by.linear, 1.0f / (body->mass + contents));
        sq_push_contents(world, body, response.velocity);
    }
    add_motion(world, body, &response, by.kind);
    return true;
}

bool sq_body_apply_force(sq_world *world, sq_body_id id, sq_vec2 force) {
    return push_body(world, id, (push){FORCE, .linear = force});
}

bool sq_body_apply_force_at(sq_world *world, sq_body_id id, sq_vec2 force, sq_vec2 point) {
    return push_body(world, id, (push){FORCE, .linear = force, .point = &point});
}

bool sq_body_apply_torque(sq_world *world, sq_body_id id, float torque) {
    return push_body(world, id, (push){FORCE, .angular = torque});
}

bool sq_body_apply_impulse(sq_world *world, sq_body_id id, sq_vec2 impulse) {
    return push_body(world, id, (push){IMPULSE, .linear = impulse});
}

bool sq_body_apply_impulse_at(sq_world *world, sq_body_id id, sq_vec2 impulse, sq_vec2 point) {
    return push_body(world, id, (push){IMPULSE, .linear = impulse, .point = &point});
}

bool sq_body_apply_angular_impulse(sq_world *world, sq_body_id id, float impulse) {
    return push_body(world, id, (push){IMPULSE, .angular = impulse});
}

bool sq_body_set_velocity(sq_world *world, sq_body_id id, sq_vec2 velocity) {
    sq_body *body = sq_require_body(world, id);
    if (!body || !sq_check_vector(world, "velocity", velocity, SQ_MAX_GIVEN_SPEED)) {
        return false;
    }
    if (sq_is_rigid(body)) {
        sq_set_rigid_motion(world, body, velocity, sq_rigid_frame(world, body).spin);
        sq_wake(world, body);
        return true;
    }
    const sq_vec2 now = sq_mass_mean(world, body, sq_velocities(world, body));
    add_motion(world, body, &(sq_motion){.velocity = sq_sub(velocity, now)}, IMPULSE);
    if (sq_is_vessel(body)) {
        sq_push_contents(world, body, sq_sub(velocity, sq_contents_velocity(world, body)));
    }
    return true;
}

bool sq_body_set_spin(sq_world *world, sq_body_id id, float spin) {
    sq_body *body = sq_require_body(world, id);
    if (!body || !sq_check_number(world, "spin", spin, -SQ_MAX_SPIN, SQ_MAX_SPIN)) {
        return false;
    }
    if (sq_is_rigid(body)) {
        sq_set_rigid_motion(world, body, sq_rigid_frame(world, body).velocity, spin);
        sq_wake(world, body);
        return true;
    }
    const sq_motion now = sq_fit_motion(world, body);
    add_motion(world, body, &(sq_motion){.center = now.center, .spin = spin - now.spin}, IMPULSE);
    return true;
}

/* Wakes the body and returns it, if the particle and the vector are sound. */
static sq_body *reach_particle(sq_world *world, sq_body_id id, uint32_t particle, const char *field,
                               sq_vec2 vector) {
    sq_body *body = sq_require_particle(world, id, particle);
    if (!body || !sq_check_vector(world, field, vector, SQ_MAX_STRENGTH)) {
        return NULL;
    }
    sq_wake(world, body);
    return body;
}

bool sq_particle_apply_force(sq_world *world, sq_body_id id, uint32_t particle, sq_vec2 force) {
    sq_body *body = reach_particle(world, id, particle, "force", force);
    if (body) {
        add_force(world, body, body->particles.first + particle, force);
    }
    return body != NULL;
}

bool sq_particle_apply_impulse(sq_world *world, sq_body_id id, uint32_t particle, sq_vec2 impulse) {
    sq_body *body = reach_particle(world, id, particle, "impulse", impulse);
    if (body && sq_is_rigid(body)) {
        push_rigid(world, body,
                   (push){IMPULSE, impulse, .point = &sq_positions(world, body)[particle]});
    } else if (body) {
        const uint32_t pushed = body->particles.first + particle;
        add_velocity(world, pushed, impulse, 1.0 / world->particles.mass[pushed]);
    }
    return body != NULL;
}

bool sq_particle_set_velocity(sq_world *world, sq_body_id id, uint32_t particle, sq_vec2 velocity) {
    const sq_body *body = reach_particle(world, id, particle, "velocity", velocity);
    if (body && sq_is_rigid(body) && !sq_is_pinned(world, body->particles.first + particle)) {
        set_corner_velocity(world, body, particle, sq_shorten(velocity, SQ_MAX_SPEED));
    } else if (body) {
        set_velocity(world, body->particles.first + particle, velocity.x, velocity.y);
    }
    return body != NULL;
}
