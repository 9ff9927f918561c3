/* The lasting sound of moving water: a rush of filtered noise, and the ringing of many bubbles. */
#pragma once

#include "base/portable.h"

#include <stdint.h>

enum {
    SQ_SAMPLE_RATE = 44100,
    SQ_BUBBLES = 24
};

/* Each from 0 to 1. */
typedef struct sq_water_levels {
    float rush;  /* of water that runs */
    float churn; /* of water that is stopped or struck, and so traps air */
} sq_water_levels;

typedef struct sq_bubble {
    float amplitude; /* 0 once it has died away */
    float keep;      /* share of that which is left after a sample */
    float phase;     /* turns */
    float step;      /* turns in a sample */
    float rise;      /* of that, in a sample */
} sq_bubble;

typedef struct sq_band_pass {
    float low, band;
} sq_band_pass;

/* One sample of a state-variable filter, which is stable up to about 6 kHz. */
static inline float sq_pass_band(sq_band_pass *filter, float input, float hertz, float width) {
    const float wanted = (float)SQ_FULL_TURN * hertz / SQ_SAMPLE_RATE;
    const float tuning = wanted < 0.9f ? wanted : 0.9f;
    filter->low += tuning * filter->band;
    filter->band += tuning * (input - filter->low - width * filter->band);
    return filter->band;
}

typedef struct sq_babble {
    sq_water_levels wanted, now;
    uint32_t hold; /* samples for which `wanted` still stands */
    sq_band_pass body, spray;
    float flutter, flutter_goal; /* a slow noise that keeps the rush from sounding like static */
    sq_bubble bubbles[SQ_BUBBLES];
} sq_babble;

/* It fades away unless this is called again soon, so a world that stops needs to say nothing. */
void sq_stir_babble(sq_babble *babble, sq_water_levels levels);

float sq_next_babble_sample(sq_babble *babble, sq_random *random);
