/* The speaker. With no audio device, every call does nothing. */
#pragma once

#include "ui/sound/synth.h"

typedef struct sq_audio {
    uint32_t device; /* 0 for none */
    sq_synth synth;  /* shared with SDL's audio thread */
} sq_audio;

/* It must stay put until it is closed. */
void sq_open_audio(sq_audio *audio);
void sq_close_audio(sq_audio *audio);
void sq_play(sq_audio *audio, sq_noise noise);
/* For a moment only; see sq_stir_babble. */
void sq_play_water(sq_audio *audio, sq_water_levels levels);
