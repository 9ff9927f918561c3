/* Particles with a size of their own. */
#pragma once

#include "engine/state/world.h"

bool sq_check_bead(const sq_world *world, sq_bead bead);

/* Call after writing the body's beads. If none has a size, it is left with none at all. */
void sq_measure_beads(sq_world *world, sq_body *body, bool collide);

/* m by which a particle's surface stands off its centre, as walls see it. */
static inline float sq_particle_radius(const sq_world *world, const sq_body *body,
                                       uint32_t particle) {
    return sq_max(body->geometry.skin, world->particles.bead[particle].radius);
}
