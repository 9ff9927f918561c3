/* Drag grows with the square of the speed at which air meets a face. Its strength is found once a
 * tick, but it acts on each substep's own velocities, so it can only bring them nearer the air's.
 */
#pragma once

#include "engine3d/dynamics/step.h"

static inline bool sq3_is_windy(const sq3_world *world) {
    return sq3_dot(world->settings.wind, world->settings.wind) > 0.0f;
}

void sq3_measure_air_drag(const sq3_step *step, const sq3_body *body);
void sq3_add_air_drag(const sq3_sim *sim, const sq3_particles *particles);
