/* Gusts are two waves that travel with the wind: a slow one along it and a quick one across. */
#pragma once

#include "base/portable.h"
#include "base/vec2.h"
#include "engine/tolerances.h"

/* In turns, a tick later. */
static inline float sq_next_gust_phase(float gusts, float phase) {
    const float next = phase + SQ_GUST_RATE * SQ_TICK_SECONDS;
    return gusts > 0.0f ? next - floorf(next) : phase;
}

/* The wind so many metres downwind, along its mean and across, as shares of its mean speed. */
static inline sq_vec2 sq_gust(float gusts, float phase, float downwind) {
    const float along =
        sq_direction(SQ_GUST_ALONG_CYCLES * phase - SQ_GUST_ALONG_WAVES * downwind).y;
    const float across =
        sq_direction(SQ_GUST_ACROSS_CYCLES * phase - SQ_GUST_ACROSS_WAVES * downwind).y;
    return sq_v(1.0f + SQ_GUST_STRENGTH * gusts * along, SQ_GUST_STRENGTH * gusts * across);
}
