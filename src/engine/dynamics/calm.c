#include "engine/dynamics/calm.h"

#include "base/portable.h"
#include "engine/state/geometry.h"

/* Viscous loss never quite ends a motion, so a leaning body also has dry friction inside: its calm
 * doubles when its wobble is down to this speed, and keeps growing below it. */
#define SETTLING_SPEED 0.45f /* m/s */
#define MOST_SETTLING 60.0f  /* times the calm */
#define CROWD_SETTLING                                                                             \
    4.0f /* times that friction in a pile, which sways far more than it wobbles */
#define HELD_SPIN_DECAY 3.0f /* 1/s: the friction of the fingers */

void sq_calm(sq_world *world, const sq_body *body, bool touching, bool crowded) {
    const bool held = world->hand.body.serial == body->id.serial;
    if (body->material.calm == 0.0f && !held) {
        return;
    }
    const sq_particle_span particles = sq_particles_of(world, body);
    const sq_motion motion = world->kernels->fit_motion(&particles);
    float rate = body->material.calm;
    if (touching || held || body->pin_count > 1) {
        rate *= 1.0f + (crowded ? CROWD_SETTLING : 1.0f) * SETTLING_SPEED /
                           (motion.wobble + SETTLING_SPEED / MOST_SETTLING);
    }
    world->kernels->calm(&particles, &motion, (float)sq_decay(rate * SQ_TICK_SECONDS),
                         held && body->closed ? (float)sq_decay(HELD_SPIN_DECAY * SQ_TICK_SECONDS)
                                              : 1.0f);
}
