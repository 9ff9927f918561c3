/* Every sound is made on the spot, from a gliding tone and filtered noise. */
#pragma once

#include "ui/sound/babble.h"

enum {
    SQ_VOICES = 16
};

typedef enum sq_sound {
    SQ_SOUND_BOUNCE,
    SQ_SOUND_SQUELCH,
    SQ_SOUND_POP,
    SQ_SOUND_SNIP,
    SQ_SOUND_CHIME,
    SQ_SOUND_CLACK,
    SQ_SOUND_CRACK,
    SQ_SOUND_SPLASH,
    SQ_SOUND_BURST, /* of a water balloon */
    SQ_SOUND_COUNT
} sq_sound;

typedef struct sq_noise {
    sq_sound sound;
    float loudness; /* 0 to 1 */
    float pitch;    /* times the usual */
    float delay;    /* s */
} sq_noise;

typedef struct sq_voice {
    sq_noise noise; /* silent while its loudness is 0 */
    float age;      /* s */
    float phase;    /* turns */
    sq_band_pass filter;
} sq_voice;

typedef struct sq_synth {
    sq_voice voices[SQ_VOICES];
    sq_babble babble;
    sq_random random;
} sq_synth;

/* It takes the place of the faintest voice, if it is louder. */
void sq_start_sound(sq_synth *synth, sq_noise noise);

/* One channel, between -1 and 1. */
void sq_synthesise(sq_synth *synth, float *samples, uint32_t count);
