/* A wall gives a free, closed body back the square of its `bounce` of the energy that a blow cost.
 * A lone particle counts as one, and so gets Newton's restitution. */
#pragma once

#include "engine3d/contact/pair.h"

/* After a tick: first for each pair, and then for each body. */
void sq3_note_blow(const sq3_pair *pair);
void sq3_follow_impact(const sq3_world *world, sq3_body *body, bool held);

/* Before a tick: how it is coming in, should it strike a bouncy wall in it. */
void sq3_note_approach(const sq3_world *world, const sq3_pair *pair);
