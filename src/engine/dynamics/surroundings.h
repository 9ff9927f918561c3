/* Forces from outside a body: lift, motors, wind and water. They change slowly, so they are found
 * once a tick, and each is limited to what cannot overshoot in that time. */
#pragma once

#include "engine/state/island.h"

/* Completes the outside force of each of its particles, unless it returns false: then there is
 * none.
 */
bool sq_find_outside_forces(const sq_world *world, const sq_body_sim *sim);

/* Once a tick. */
void sq_blow_gusts(sq_world *world);

/* The part of a closed body that is inside a box. */
typedef struct sq_immersion {
    float area;
    sq_vec2 center;
} sq_immersion;

sq_immersion sq_measure_immersion(const sq_world *world, const sq_body *body, sq_box box);
