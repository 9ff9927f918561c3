/* A wall's bounce, for closed bodies. Throwing back only the particles that touch would do next to
 * nothing, as the rest of a soft body goes on and squashes. So the body lands as it would on any
 * floor and, when it has sprung back as far as it can, the wall returns bounce^2 of the energy that
 * the blow cost. For a body that does not spring back by itself, that is Newton's restitution. */
#pragma once

#include "engine/contact/contact.h"

bool sq_has_bouncy_walls(const sq_world *world);

/* After each substep's solve, for a set of contacts with walls. */
void sq_note_wall_blows(const sq_world *world, const sq_island *island, const sq_contact_set *set);

/* At the end of a tick: begins, follows or ends each impact. Linked bodies bounce as one, and the
 * oldest of them keeps the record. */
void sq_follow_impacts(sq_world *world, const sq_island *island);
