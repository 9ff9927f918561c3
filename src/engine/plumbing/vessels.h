/* The liquid that a ball holds. */
#pragma once

#include "engine/state/world.h"

/* kg; 0 if it holds none. */
float sq_contents_mass(const sq_world *world, const sq_body *body);
/* The mean of its particles'. */
sq_vec2 sq_contents_velocity(const sq_world *world, const sq_body *body);
/* Adds to the velocity of each. */
void sq_push_contents(sq_world *world, const sq_body *body, sq_vec2 change);

/* Takes it along with a body that has been turned about a point, and then shifted. */
void sq_carry_contents(sq_world *world, const sq_body *body, sq_vec2 about, sq_vec2 rotation,
                       sq_vec2 shift);

/* Lays it out afresh inside the body as that is now. Any that does not fit is lost. */
void sq_repack_vessel(sq_world *world, sq_body_id id);
