/* Calm: the decay of a body's wobble, which is its velocity less its rigid motion. */
#pragma once

#include "engine/state/world.h"

/* Applies one tick of it. A body that leans on something also settles its last small wobble. */
void sq_calm(sq_world *world, const sq_body *body, bool touching);
