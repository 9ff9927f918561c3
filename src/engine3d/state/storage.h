/* Who owns which memory: copying and freeing worlds and their parts. */
#pragma once

#include "engine3d/state/world.h"

/* Neither takes it out of the world's list. */
void sq3_free_body(const sq3_world *world, sq3_body *body);
void sq3_free_wall(const sq3_world *world, sq3_wall *wall);

/* Gives `world` all the state of `other`, which has the same host, and destroys that. */
void sq3_become(sq3_world *world, sq3_world *other);
