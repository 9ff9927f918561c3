#pragma once

#include "import/mesh3d/cage.h"

/* With a spring on each edge of its cells. Its shape is the cage, and it starts `shift` from there.
 * Serial 0 if the world refuses. */
sq_body_id sq3_add_cage(sq3_world *world, const sq3_cage *cage, sq_vec3 shift, bool as_balloon,
                        uint32_t color);
