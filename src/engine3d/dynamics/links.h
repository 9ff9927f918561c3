/* Springs between bodies. */
#pragma once

#include "engine3d/dynamics/step.h"

typedef struct sq3_tie {
    const sq3_body *bodies[2];
    uint32_t particles[2];
    float rest, stiffness, damping;
    float hardening, hardest; /* N/m gained for each m^2 of stretch, and at most */
    sq_four impulse;          /* on the first end, in this substep */
} sq3_tie;

/* Sets their strengths, to no more than is stable, and their bodies' `link_rates`. */
void sq3_tune_ties(const sq3_world *world, sq3_tie *ties);

/* In two parts, so that it and its bodies' own springs both see the motion as the substep began. */
void sq3_measure_tie(const sq3_step *step, sq3_tie *tie);
void sq3_pull_tie(const sq3_tie *tie);
