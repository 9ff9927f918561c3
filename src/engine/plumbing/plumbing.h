/* Where liquid comes from and where it goes: all that a tick does to it besides solving it. */
#pragma once

#include "engine/state/world.h"

/* First in a tick, once the bodies are placed: makes way for them, and runs the taps. */
void sq_supply_liquid(sq_world *world);

/* Last in a tick: removes what has drained or strayed, and moves what is where it must not be. */
void sq_tidy_liquid(sq_world *world);

/* For a body that has been placed between ticks. */
void sq_make_way_in_liquid(sq_world *world);

void sq_free_plumbing(sq_world *world);
