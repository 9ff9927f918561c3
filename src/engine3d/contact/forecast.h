/* Near features are searched for only when a body stops going as it was: see sq3_forecast. */
#pragma once

#include "engine3d/dynamics/step.h"
#include "engine3d/tolerances.h"

static inline float sq3_margin(const sq3_body *body) {
    return SQ3_MARGIN * body->thickness;
}

/* Before a substep: makes a new forecast if the last is stale, and fits the trees to it. */
void sq3_renew_forecast(const sq3_step *step, const sq3_body *body);
/* After one, in which a particle has got so many metres from it. */
void sq3_check_forecast(const sq3_step *step, const sq3_body *body, float strayed);
