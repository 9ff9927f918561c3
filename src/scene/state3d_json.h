/* A 3D scene's "state": what a run has built up besides its bodies, as the library packs it. Its
 * "hand" says a part of that again, so that a drag outlasts a change of physics. */
#pragma once

#include "io/json.h"

#include <squidge3d.h>

/* Call last. A state that does not fit the world is left out, with a warning. */
void sq3_read_state(sq_object *root, sq3_world *world);
void sq3_put_state(sq_text *text, const sq3_world *world);
