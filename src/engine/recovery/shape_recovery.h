/* A body that stays folded or inside out is led back to its own shape, keeping its momentum. */
#pragma once

#include "engine/state/island.h"

/* Once a tick, when its support is known: starts, continues or ends the recovery. */
void sq_review_shape(const sq_world *world, const sq_body_sim *sim, float substep);

/* Replaces the wobble of a recovering body with a slow move toward its shape. */
void sq_recover_shape(sq_world *world, const sq_body *body, float substep);

/* Once a tick. Two bodies that are jammed in each other have no room to part as wholes, so now and
 * then one of them shrinks, which lets it out, and grows again against the other's contacts. */
void sq_review_jam(const sq_world *world, const sq_pair *pair);
