/* Setting, pulling and leading pins. */
#include "engine/state/rigid_motion.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

static bool set_pinned(sq_world *world, sq_body_id id, uint32_t particle, bool pinned) {
    sq_body *body = sq_require_particle(world, id, particle);
    if (!body || sq_is_pinned(world, body->particles.first + particle) == pinned) {
        return body != NULL;
    }
    if (world->hand.body.serial == id.serial) {
        sq_hand_release(world);
    }
    const sq_particles *all = &world->particles;
    const uint32_t index = body->particles.first + particle;
    const sq_frame before = sq_is_rigid(body) ? sq_rigid_frame(world, body) : (sq_frame){0};
    all->flags[index] ^= SQ_PINNED;
    all->inverse_mass[index] = pinned ? 0.0f : 1.0f / all->mass[index];
    all->velocity[index] = sq_v(0.0f, 0.0f);
    body->pin_count += pinned ? 1 : UINT32_MAX;
    if (sq_is_rigid(body)) {
        sq_measure_rigid(world, body);
        sq_set_rigid_motion(world, body, before.velocity, before.spin);
    }
    body->recovery.placed &= pinned; /* a pin may have been in a wall */
    sq_wake(world, body);
    world->tuned = false;
    return true;
}

bool sq_particle_pin(sq_world *world, sq_body_id id, uint32_t particle) {
    return set_pinned(world, id, particle, true);
}

bool sq_particle_unpin(sq_world *world, sq_body_id id, uint32_t particle) {
    return set_pinned(world, id, particle, false);
}

bool sq_particle_move_pin(sq_world *world, sq_body_id id, uint32_t particle, sq_vec2 target) {
    sq_body *body = sq_require_particle(world, id, particle);
    if (!body || !sq_check_vector(world, "target", target, SQ_MAX_COORDINATE)) {
        return false;
    }
    const uint32_t pin = body->particles.first + particle;
    if (!sq_is_pinned(world, pin)) {
        return sq_refuse(world, "particle: %u is not pinned", particle);
    }
    const sq_vec2 from = world->particles.position[pin];
    const sq_vec2 way = sq_shorten(sq_sub(target, from), SQ_MAX_SPEED * SQ_TICK_SECONDS);
    world->particles.velocity[pin] = sq_scale(way, SQ_TICKS_PER_SECOND);
    body->input.moving_pins = true;
    sq_wake(world, body);
    return true;
}
