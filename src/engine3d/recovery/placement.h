#pragma once

#include "engine3d/dynamics/step.h"

/* Moves a body that lies across a wall to the nearest place where it does not, and squeezes it if
 * there is no room. Its motion must be loaded again afterwards. */
void sq3_place(const sq3_step *step, sq3_body *body);
