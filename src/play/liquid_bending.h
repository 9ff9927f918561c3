/* How liquid is brought back to its recording.
 *
 * It is chaotic, so a particle may end anywhere in the body of liquid, and leading each to its own
 * recorded place would stir the whole. But particles are alike, so each takes the recorded place
 * that is ranked as its own is: by column from the left, and then from the bottom up. That is the
 * Knothe-Rosenblatt map. Where the two bodies of liquid have the same shape, it moves nothing far.
 */
#pragma once

#include "play/world_ops.h"

/* After the bodies. It leads no loose liquid through a wall. */
void sq_bend_liquid(sq_world *world, const sq_bend *bend);
