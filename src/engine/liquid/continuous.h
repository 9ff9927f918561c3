/* Continuous collision: the last test of each move, after the bodies and the walls have made
 * theirs. It is why liquid passes no barrier, however thin, sharp or fast. */
#pragma once

#include "engine/liquid/flow.h"

/* The slice's contacts must have been found since the move. */
void sq_sweep_liquid(const sq_flow *flow, sq_slice *slice);
