/* The hand: a damped spring with a force limit, from the cursor to a patch of a body. */
#pragma once

#include "engine/state/island.h"

/* Once a tick for the held body, before its substeps. */
void sq_prepare_hand(sq_world *world, sq_body_sim *held);

/* The part of that which sets its masses, for what reads them sooner. It may be repeated. */
void sq_weigh_held_body(sq_world *world, sq_body_sim *held);

void sq_pull_with_hand(sq_world *world, const sq_body_sim *held, float substep);
