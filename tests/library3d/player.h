/* Seeded random play in a 3D room, with every call that changes a world. Some calls are refused.
 * Equal players do the same to equal worlds. */
#pragma once

#include "library/player.h"
#include "library3d/support.h"

/* Adds the room and a few bodies. */
void furnish3(sq3_world *world, player *who);
void make_random_call3(sq3_world *world, player *who);
