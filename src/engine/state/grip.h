#pragma once

#include "engine/state/world.h"

/* The point of the held body that the hand pulls, given where all the world's particles are. */
sq_vec2 sq_grip_point(const sq_world *world, const sq_vec2 *positions);

/* Makes the hand hold the body around one of its particles, as if it had been grabbed there. */
void sq_move_grip(sq_world *world, const sq_body *body, uint32_t particle);
/* The same, to the patch at a point. */
void sq_move_grip_to(sq_world *world, const sq_body *body, sq_vec2 point);
