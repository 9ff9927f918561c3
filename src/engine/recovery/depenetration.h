/* Point contacts cannot undo a deep overlap: each leads to its own nearest way out, and they lock.
 * Such a pair drops its contacts and is eased apart as two wholes. */
#pragma once

#include "engine/contact/narrow_phase.h"

typedef struct sq_push {
    const sq_pair *pair;
    sq_range groups[2]; /* runs of the particles that move together */
    float masses[2];    /* 0 for a group that cannot move */
    sq_vec2 direction;  /* in which the first goes */
    float most_force;   /* N */
} sq_push;

typedef struct sq_depenetration {
    SQ_ARRAY(sq_push) pushes;
    sq_indices particles;
} sq_depenetration;

/* Decides whether an entangled pair must be pushed apart as wholes, and if so plans its push. */
void sq_plan_depenetration(const sq_world *world, sq_pair *pair, sq_manifold *manifold,
                           sq_depenetration *depenetration);

void sq_depenetrate(sq_world *world, const sq_depenetration *depenetration, float substep);
