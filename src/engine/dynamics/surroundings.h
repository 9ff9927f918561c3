/* Forces from outside a body: the program's, lift, motors, fields and water. They are found afresh
 * at every substep, since a force that lags behind the motion does work on it. */
#pragma once

#include "engine/state/island.h"

/* Whether any of them, or wind, could act on it in this tick. */
bool sq_is_driven(const sq_world *world, const sq_body_sim *sim);

/* The arrays start at its first particle. */
void sq_add_outside_forces(const sq_world *world, const sq_body_sim *sim, sq_kinematics state,
                           sq_vec2 *force);

/* The part of a closed body that is inside a box. */
typedef struct sq_immersion {
    float area;
    sq_vec2 center;
} sq_immersion;

sq_immersion sq_measure_immersion(const sq_world *world, const sq_body *body,
                                  const sq_vec2 *position, sq_box box);
