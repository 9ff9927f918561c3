/* Which bodies the liquid may touch in a tick. They are *wet*: they form one island, which is
 * stepped together with it, and they wake and sleep as it does. */
#pragma once

#include "engine/step/islands.h"

typedef struct sq_wetting {
    SQ_ARRAY(float) reaches; /* m that each group of particles may get */
    sq_box_tree tree;        /* of the groups, grown by those */
    bool current;            /* both are of this tick */
    sq_indices found;
} sq_wetting;

/* First in a tick. Wakes the liquid if a wall near it moves. */
void sq_prepare_liquid(sq_world *world, sq_wetting *wetting);

/* Marks the wet candidates, and wakes the liquid if there is one. Then, if the liquid is awake, it
 * wakes the sleeping bodies that it may touch. */
void sq_find_wet_bodies(sq_world *world, sq_islands *all, sq_wetting *wetting);

void sq_free_wetting(const sq_allocator *heap, sq_wetting *wetting);
