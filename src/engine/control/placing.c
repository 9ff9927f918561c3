/* Moving a body from the program. */
#include "base/portable.h"
#include "engine/plumbing/plumbing.h"
#include "engine/plumbing/vessels.h"
#include "engine/recovery/placement.h"
#include "engine/state/rigid_motion.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

static sq_vec2 carried(sq_vec2 point, sq_vec2 about, sq_vec2 rotation, sq_vec2 shift) {
    const sq_vec2 arm = sq_sub(point, about);
    return sq_add(point, sq_add(shift, sq_sub(sq_rotate(arm, rotation), arm)));
}

static bool carry(sq_world *world, sq_body *body, const char *field, sq_vec2 about,
                  sq_vec2 rotation, sq_vec2 shift) {
    const sq_particles *all = &world->particles;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (!sq_check_vector(world, field, carried(all->position[i], about, rotation, shift),
                             SQ_MAX_WANDER)) {
            return false;
        }
    }
    sq_disturb_body(world, body);
    const sq_frame before = sq_is_rigid(body) ? sq_rigid_frame(world, body) : (sq_frame){0};
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        all->position[i] = all->last_position[i] =
            carried(all->position[i], about, rotation, shift);
    }
    sq_carry_contents(world, body, about, rotation, shift);
    if (sq_is_rigid(body)) {
        sq_set_rigid_motion(world, body, before.velocity, before.spin);
    }
    return true;
}

bool sq_body_move(sq_world *world, sq_body_id id, sq_vec2 shift) {
    sq_body *body = sq_require_body(world, id);
    return body && carry(world, body, "shift", sq_v(0.0f, 0.0f), sq_v(1.0f, 0.0f), shift);
}

bool sq_body_turn(sq_world *world, sq_body_id id, float radians, sq_vec2 about) {
    sq_body *body = sq_require_body(world, id);
    return body && sq_check_number(world, "radians", radians, -SQ_MAX_ANGLE, SQ_MAX_ANGLE) &&
           sq_check_vector(world, "about", about, SQ_MAX_WANDER) &&
           carry(world, body, "about", about, sq_direction((float)(radians / SQ_FULL_TURN)),
                 sq_v(0.0f, 0.0f));
}

static bool check_given_vectors(const sq_world *world, const char *field, const sq_vec2 *values,
                                uint32_t count, float largest) {
    return sq_check_given(world, field, values) &&
           sq_check_vectors(world, field, values, count, largest);
}

bool sq_body_set_particles(sq_world *world, sq_body_id id, const sq_particle_view *particles) {
    sq_body *body = sq_require_body(world, id);
    if (!body || !sq_check_given(world, "particles", particles)) {
        return false;
    }
    const uint32_t count = body->particles.count;
    if (!sq_check_count(world, "count", particles->count, count, count) ||
        !check_given_vectors(world, "positions", particles->positions, count, SQ_MAX_WANDER) ||
        !check_given_vectors(world, "last_positions", particles->last_positions, count,
                             SQ_MAX_WANDER) ||
        !check_given_vectors(world, "velocities", particles->velocities, count,
                             SQ_MAX_GIVEN_SPEED) ||
        !check_given_vectors(world, "last_velocities", particles->last_velocities, count,
                             SQ_MAX_GIVEN_SPEED)) {
        return false;
    }
    sq_wake_around(world, body);
    const sq_particles *all = &world->particles;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t p = body->particles.first + i;
        all->position[p] = particles->positions[i];
        all->last_position[p] = particles->last_positions[i];
        if (!sq_is_pinned(world, p)) {
            all->velocity[p] = sq_shorten(particles->velocities[i], SQ_MAX_SPEED);
            all->last_velocity[p] = sq_shorten(particles->last_velocities[i], SQ_MAX_SPEED);
        }
    }
    if (sq_is_rigid(body)) {
        const uint32_t first = body->particles.first;
        sq_make_rigid(world, body, all->position + first, all->velocity + first);
        sq_make_rigid(world, body, all->last_position + first, all->last_velocity + first);
    }
    world->queries->body_tree_current = false;
    body->recovery.placed = false;
    body->impact = (sq_impact){0};
    return true;
}

bool sq_body_move_clear(sq_world *world, sq_body_id id) {
    sq_body *body = sq_require_body(world, id);
    if (body) {
        sq_place_body(world, body, true);
        sq_wake(world, body);
        sq_make_way_in_liquid(world);
    }
    return body != NULL;
}
