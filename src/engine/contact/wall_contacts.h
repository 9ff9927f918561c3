/* Bodies against walls. */
#pragma once

#include "engine/contact/contact.h"

/* Adds every contact that the body could make within its margin and one more substep at top
 * speed. Continuous collision relies on that. `found` is scratch space. */
void sq_find_wall_contacts(const sq_contact_collector *collector, sq_body_sim *sim,
                           sq_indices *found);

/* Whether the body could move that far, and a substep more, without a contact. */
bool sq_is_clear_of_walls(const sq_world *world, const sq_body_sim *sim, float distance,
                          float substep, sq_indices *found);

typedef struct sq_sweep {
    const sq_world *world;
    const sq_island *island;
    sq_vec2 *travel; /* the velocities by which particles move */
    sq_move by;
    float elapsed; /* s of the tick */
    float longest; /* m that any particle moves against any wall */
} sq_sweep;

/* The last word on walls: any particle whose travel would carry it through one, or carry one of its
 * edges over a corner, goes along with that wall instead. The solver makes this rare; this makes it
 * certain. */
void sq_sweep_against_walls(const sq_sweep *sweep, const sq_contact_set sets[SQ_FAMILY_COUNT]);
