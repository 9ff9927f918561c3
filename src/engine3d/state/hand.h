/* What the hand takes hold of. */
#pragma once

#include "engine3d/state/world.h"

/* The point that it pulls, when the particles of the body that it holds are at `positions`. */
sq_vec3 sq3_grip_point(const sq3_hand *hand, const sq_vec3 *positions);

/* Takes hold of the body at the point, and leaves the cursor where it is. */
void sq3_take_hold(sq3_world *world, const sq3_body *body, sq_vec3 point);

/* Once its grips are listed: makes their weights sum to 1, and the point the one that it pulls. */
void sq3_settle_grips(sq3_hand *hand, const sq3_body *body, sq_vec3 point);
