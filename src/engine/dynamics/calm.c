#include "engine/dynamics/calm.h"

#include "base/portable.h"
#include "engine/state/geometry.h"

void sq_calm(sq_world *world, const sq_body *body, bool touching) {
    const bool held = world->hand.body.serial == body->id.serial;
    if (body->material.calm == 0.0f && !held) {
        return;
    }
    const sq_particle_span particles = sq_particles_of(world, body);
    const sq_motion motion = world->kernels->fit_motion(&particles);
    float rate = body->material.calm;
    if (touching || held || body->pin_count > 1) {
        rate *= 1.0f + SQ_SETTLING_SPEED / (motion.wobble + SQ_SETTLING_SPEED / SQ_MAX_SETTLING);
    }
    world->kernels->calm(
        &particles, &motion, (float)sq_decay(rate * SQ_TICK_SECONDS),
        held && body->closed ? (float)sq_decay(SQ_HAND_SPIN_DECAY * SQ_TICK_SECONDS) : 1.0f);
}
