/* Sticky walls. They only ever take speed from a particle, and keep no state: a particle is stuck
 * for as long as it touches one. Each call takes a set of contacts with walls. */
#pragma once

#include "engine/contact/contact.h"

bool sq_has_sticky_walls(const sq_world *world);

/* After the contacts are measured: takes each wall's tack from the rebounds that they plan. */
void sq_deaden_rebounds(const sq_world *world, const sq_contact_set *set, float substep);

/* After they are solved. `travel` holds Heun's corrections to the velocities, or is NULL. */
void sq_hold_stuck_particles(sq_world *world, const sq_island *island, const sq_contact_set *set,
                             sq_vec2 *travel);
