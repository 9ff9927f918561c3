/* The hand: a damped spring with a force limit, from the cursor to a patch of the body. */
#pragma once

#include "engine3d/dynamics/step.h"

void sq3_prepare_hand(sq3_world *world);
void sq3_pull_with_hand(const sq3_step *step, const sq3_body *held);
