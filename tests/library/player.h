/* Seeded random play in a closed room, with every call that changes a world and only legal values.
 * Equal players do the same to equal worlds. */
#pragma once

#include "library/support.h"

#define PLAYROOM 10.0f /* as for add_room */

typedef struct player {
    uint64_t seed;
    bool wild; /* some of its numbers go right up to their limits */
} player;

uint32_t roll(player *who, uint32_t sides);
float between(player *who, float low, float high);
/* Well inside the room. */
sq_vec2 somewhere(player *who);

/* Adds the room, as the first wall, and a few bodies. */
void furnish(sq_world *world, player *who);
void make_random_call(sq_world *world, player *who);
