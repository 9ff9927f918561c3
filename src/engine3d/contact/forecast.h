/* Near features are searched for only when a body stops going as it was: see sq3_forecast. */
#pragma once

#include "engine3d/dynamics/step.h"
#include "engine3d/tolerances.h"

/* m that its boxes allow for it to stray. */
static inline float sq3_margin(const sq3_body *body) {
    return (body->sim->forecast.resting ? SQ3_RESTING_MARGIN : SQ3_MARGIN) * body->thickness;
}

/* Before a tick, and after it. Only a forecast of rest outlasts one, as the body's `anchors`.
 */
void sq3_load_forecast(const sq3_kernels *kernels, const sq3_body *body);
void sq3_store_forecast(const sq3_step *step, sq3_body *body);

/* Before a substep: makes a new forecast if the last is stale, and fits the trees to it. */
void sq3_renew_forecast(const sq3_step *step, const sq3_body *body);
/* After one, in which a particle has got so many metres from it. */
void sq3_check_forecast(const sq3_step *step, const sq3_body *body, float strayed);
