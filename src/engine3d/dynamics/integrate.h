/* Forces, and the two integrators. */
#pragma once

#include "engine3d/dynamics/step.h"

/* Between the body's state and the padded arrays that a tick works on. Loading also finds its
 * bounds, its top speed and its volume. */
void sq3_load_motion(const sq3_kernels *kernels, const sq3_body *body);
void sq3_store_motion(const sq3_body *body);

/* Last in a tick: stills any pins that the hand does not hold, and keeps the speed limit. */
void sq3_limit_motion(const sq3_body *body);

void sq3_integrate_velocities(const sq3_step *step, sq3_body *body);

/* Between these two, each velocity is the one at which its particle will travel. The second
 * returns how far any has strayed from the forecast. */
void sq3_plan_travel(const sq3_step *step, const sq3_body *body);
float sq3_integrate_positions(const sq3_step *step, const sq3_body *body);
