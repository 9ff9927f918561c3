/* How stiff the liquid must be, and the substeps that this takes. */
#pragma once

#include "engine/liquid/flow.h"

/* Sets the flow's law for this tick, from its extent and the liquid's state. */
void sq_choose_liquid_law(sq_flow *flow);

/* After the tick: leads the speed of sound toward what its pressures needed. */
void sq_adapt_sound_speed(const sq_flow *flow, const sq_liquid_sums *sums);
