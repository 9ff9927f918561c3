/* Turns the features that are about to touch into constraints on their velocities. */
#pragma once

#include "engine3d/contact/pair.h"

/* It changes nothing but the pair, so many may be done at once. */
void sq3_make_constraints(const sq3_step *step, sq3_pair *pair, bool first_substep);
