#pragma once

#include "engine/state/world.h"

/* With its particles as `state` has them, from its first on. It gives the same bits everywhere. */
sq_energy sq_measure_energy(const sq_world *world, const sq_body *body, sq_kinematics state);

/* `link` counts particles over the whole world, and `positions` are all of theirs. */
double sq_link_energy(const sq_world *world, const sq_spring *link, const sq_vec2 *positions);
