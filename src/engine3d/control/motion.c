/* Pushing bodies, and putting them somewhere else. */
#include "engine3d/state/bodies.h"
#include "engine3d/state/changes.h"
#include "engine3d/state/checks.h"
#include "engine3d/state/measures.h"

#include <string.h>

static void speed_up(sq3_body *body, uint32_t particle, sq_vec3 gain) {
    if (!sq3_is_pinned(body, particle)) {
        body->velocities[particle] = sq3_admit_velocity(sq3_add(body->velocities[particle], gain));
    }
}

static void speed_up_all(sq3_body *body, sq_vec3 gain) {
    for (uint32_t i = 0; i < body->particle_count; i++) {
        speed_up(body, i, gain);
    }
    sq3_wake(body);
}

/* Capped so that its square stays finite, however light the mass. */
static sq_vec3 gain_from(sq_vec3 impulse, float mass) {
    return sq3_scale(sq3_limit(impulse, SQ_MAX_GIVEN_SPEED * mass), 1.0f / mass);
}

bool sq3_body_apply_impulse(sq3_world *world, sq_body_id id, sq_vec3 impulse) {
    sq3_body *body = sq3_require_body(world, id);
    if (!body || !sq3_check_vector(world, "impulse", impulse, SQ_MAX_STRENGTH)) {
        return false;
    }
    speed_up_all(body, gain_from(impulse, body->mass));
    return true;
}

bool sq3_particle_apply_impulse(sq3_world *world, sq_body_id id, uint32_t particle,
                                sq_vec3 impulse) {
    sq3_body *body = sq3_require_particle(world, id, particle);
    if (!body || !sq3_check_vector(world, "impulse", impulse, SQ_MAX_STRENGTH)) {
        return false;
    }
    speed_up(body, particle, gain_from(impulse, body->masses[particle]));
    sq3_wake(body);
    return true;
}

bool sq3_body_apply_angular_impulse(sq3_world *world, sq_body_id id, sq_vec3 impulse) {
    sq3_body *body = sq3_require_body(world, id);
    if (!body || !sq3_check_vector(world, "impulse", impulse, SQ_MAX_STRENGTH)) {
        return false;
    }
    const sq3_rigid_fit fit = sq3_fit_motion(body);
    const sq_vec3 spin =
        sq3_apply(&fit.inverse_inertia, sq3_limit(impulse, SQ_MAX_GIVEN_SPEED * body->mass));
    const float largest = sq_max(fabsf(spin.x), sq_max(fabsf(spin.y), fabsf(spin.z)));
    const sq_vec3 capped =
        sq3_scale(spin, SQ_MAX_GIVEN_SPEED / sq_max(largest, SQ_MAX_GIVEN_SPEED));
    for (uint32_t i = 0; i < body->particle_count; i++) {
        speed_up(body, i, sq3_cross(capped, sq3_sub(body->positions[i], fit.motion.center)));
    }
    sq3_wake(body);
    return true;
}

bool sq3_body_set_velocity(sq3_world *world, sq_body_id id, sq_vec3 velocity) {
    sq3_body *body = sq3_require_body(world, id);
    if (!body || !sq3_check_vector(world, "velocity", velocity, SQ_MAX_GIVEN_SPEED)) {
        return false;
    }
    speed_up_all(body, sq3_sub(velocity, sq3_fit_motion(body).motion.velocity));
    return true;
}

bool sq3_body_set_particles(sq3_world *world, sq_body_id id, const sq_vec3 *positions,
                            const sq_vec3 *velocities, uint32_t count) {
    sq3_body *body = sq3_require_body(world, id);
    if (!body || !sq3_check_given(world, "positions", positions) ||
        !sq3_check_given(world, "velocities", velocities) ||
        !sq_expect_count(world->error, "count", count, body->particle_count,
                         body->particle_count) ||
        !sq3_check_vectors(world, "positions", positions, count, SQ_MAX_WANDER) ||
        !sq3_check_vectors(world, "velocities", velocities, count, SQ_MAX_GIVEN_SPEED)) {
        return false;
    }
    sq3_disturb_body(world, body);
    memmove(body->positions, positions, count * sizeof *positions);
    memcpy(body->last_positions, body->positions, count * sizeof *positions);
    for (uint32_t i = 0; i < count; i++) {
        body->velocities[i] =
            sq3_is_pinned(body, i) ? body->velocities[i] : sq3_admit_velocity(velocities[i]);
    }
    body->progress.placed = false;
    return true;
}

/* Takes each particle p to about + rotation (p - about) + shift. */
static bool transform(sq3_world *world, const sq3_body *body, sq_vec3 turn, sq_vec3 about,
                      sq_vec3 shift) {
    const sq3_matrix rotation = sq3_rotation(turn);
    const uint32_t count = body->particle_count;
    sq_vec3 *positions = sq_allocate_in(sq3_heap(world), (size_t)2 * count, sizeof *positions);
    sq_vec3 *velocities = positions + count;
    for (uint32_t i = 0; i < count; i++) {
        positions[i] = sq3_add(sq3_add(about, shift),
                               sq3_apply(&rotation, sq3_sub(body->positions[i], about)));
        velocities[i] = sq3_apply(&rotation, body->velocities[i]);
    }
    const bool moved = sq3_body_set_particles(world, sq3_id_of(body), positions, velocities, count);
    sq_free_in(sq3_heap(world), positions);
    return moved;
}

bool sq3_body_move(sq3_world *world, sq_body_id id, sq_vec3 shift) {
    const sq3_body *body = sq3_require_body(world, id);
    return body && sq3_check_vector(world, "shift", shift, 2.0f * SQ_MAX_WANDER) &&
           transform(world, body, (sq_vec3){0}, (sq_vec3){0}, shift);
}

bool sq3_body_turn(sq3_world *world, sq_body_id id, sq_vec3 turn, sq_vec3 about) {
    const sq3_body *body = sq3_require_body(world, id);
    return body && sq3_check_vector(world, "turn", turn, SQ_MAX_ANGLE) &&
           sq3_check_vector(world, "about", about, SQ_MAX_WANDER) &&
           transform(world, body, turn, about, (sq_vec3){0});
}
