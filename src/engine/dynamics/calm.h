/* Calm: the decay of a body's wobble, which is its velocity less its rigid motion. A rope that runs
 * along its own length, as over a pulley, is not wobbling, so only its sideways motion counts. */
#pragma once

#include "engine/state/island.h"

/* Applies one tick of it, and the body's change of spin. A supported body also settles its last
 * small wobble. `scratch` has a zero for each of its particles, before and after. */
void sq_calm(sq_world *world, const sq_body_sim *sim, sq_vec2 *scratch);
