/* Continuous collision: the last word on each particle's move, so that walls hold under any load.
 */
#pragma once

#include "engine3d/dynamics/step.h"

/* Turns or stops any particle whose move would take it into a wall, and keeps the speed limit. */
void sq3_sweep_against_walls(const sq3_step *step, const sq3_body *body);
