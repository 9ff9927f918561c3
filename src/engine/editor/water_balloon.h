/* The water balloon: a light skin, stretched tight round liquid. */
#pragma once

#include "engine/edit/draft.h"

/* False if the body is no ball, or if its liquid would not fit under the limits. */
bool sq_choose_balloon_liquid(const sq_world *world, const sq_body *body, sq_liquid *liquid);

/* Sets the masses, the springs and the gas of a ball that is to hold that liquid. */
void sq_stretch_balloon_skin(sq_draft *ball, float area, const sq_liquid *liquid);

/* Gives its springs the lengths of its shape again. */
void sq_relax_balloon_skin(sq_draft *ball);
