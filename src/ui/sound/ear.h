/* Hears the knocks in a world. */
#pragma once

#include "ui/sound/synth.h"

#include <squidge.h>

enum {
    SQ_EAR_SLOTS = 256,
    SQ_MOST_KNOCKS = 3
};

typedef struct sq_ear {
    uint32_t ticks;
    uint32_t quiet_until[SQ_EAR_SLOTS]; /* by a body's serial */
} sq_ear;

/* After each tick. Returns how many sounds it found. */
uint32_t sq_listen(sq_ear *ear, const sq_world *world, sq_noise found[SQ_MOST_KNOCKS]);
