/* Turns the knocks in a world into sounds. */
#pragma once

#include "ui/probe.h"
#include "ui/sound/synth.h"

enum {
    SQ_TRIGGER_SLOTS = 256,
    SQ_MOST_KNOCKS = 3
};

typedef struct sq_sound_triggers {
    uint32_t ticks;
    uint32_t quiet_until[SQ_TRIGGER_SLOTS]; /* by a body's serial */
} sq_sound_triggers;

/* After each tick. Returns how many sounds it found. */
uint32_t sq_trigger_sounds(sq_sound_triggers *triggers, const sq_probe *probe,
                           const sq_scene *scene, sq_noise found[SQ_MOST_KNOCKS]);
