/* Two bodies against each other: first how they lie, then the contacts that follow from it. */
#pragma once

#include "engine/contact/surface.h"

typedef struct sq_manifold {
    sq_surface sides[2];
    sq_clearance clearance;
    SQ_ARRAY(sq_vec2) anchors; /* where short links tie them; contacts there would fight the link */

    uint32_t crossings;      /* of their edges */
    sq_vec2 crossing_center; /* the mean of the crossing points */
    sq_vec2 chord; /* between closed bodies: the sum of the first's outline inside the second */
    sq_indices penetrating[2]; /* each side's particles inside the other, rising */
    sq_indices crossers[2];    /* the ends of each side's crossing edges, with repeats */
} sq_manifold;

/* Returns whether they are entangled: whether any edges cross or any particle intrudes. */
bool sq_collide_pair(const sq_world *world, const sq_island *island, const sq_pair *pair,
                     sq_manifold *manifold);
void sq_free_manifold(const sq_allocator *heap, sq_manifold *manifold);

bool sq_is_near_anchor(const sq_manifold *manifold, sq_vec2 point);

/* The edge of a body that is nearest to a point. */
uint32_t sq_nearest_edge(const sq_world *world, const sq_body *body, sq_vec2 point,
                         float *distance);

void sq_find_pair_contacts(const sq_contact_collector *collector, sq_manifold *manifold);
