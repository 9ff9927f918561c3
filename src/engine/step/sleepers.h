/* Who falls asleep in a tick, and who is woken. */
#pragma once

#include "engine/step/islands.h"

typedef struct sq_sleepers {
    sq_box_tree tree;          /* of the sleeping bodies, by index */
    uint32_t resting_contacts; /* theirs, which come first among the world's and are left alone */
    sq_contact_cache spare;
    sq_indices found;
    SQ_ARRAY(sq_box) wake_boxes;
} sq_sleepers;

/* Rebuilds the tree and sorts the contact cache, if any body has woken or gone to sleep. */
void sq_list_sleepers(sq_world *world, sq_sleepers *sleepers);

/* Wakes all that the awake bodies could reach, and returns whether there was any. */
bool sq_spread_waking(sq_world *world, const sq_islands *awake, sq_sleepers *sleepers);

/* After the islands' steps. */
void sq_update_sleep(sq_world *world, const sq_islands *awake);
void sq_free_sleepers(const sq_allocator *heap, sq_sleepers *sleepers);
