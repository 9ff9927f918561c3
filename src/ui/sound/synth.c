#include "ui/sound/synth.h"

#include "base/vec2.h"

#define STEP (1.0f / SQ_SAMPLE_RATE)
#define TURN 6.2831853f
#define ATTACK 0.002f /* s, so that nothing starts with a click */
#define FAINT 0.002f

/* Frequencies are in Hz, and glide from the first to the second as the sound fades. */
typedef struct recipe {
    float fade; /* s */
    float tone, tone_from, tone_to;
    float hiss, hiss_from, hiss_to, hiss_width;
    float warble; /* Hz */
} recipe;

static const recipe recipes[SQ_SOUND_COUNT] = {
    [SQ_SOUND_BOUNCE] = {0.075f, 0.9f, 260.0f, 120.0f, 0.12f, 700.0f, 200.0f, 1.0f, 0.0f},
    [SQ_SOUND_SQUELCH] = {0.06f, 0.45f, 90.0f, 210.0f, 0.5f, 350.0f, 1500.0f, 0.22f, 38.0f},
    [SQ_SOUND_POP] = {0.035f, 0.8f, 620.0f, 70.0f, 1.1f, 2800.0f, 500.0f, 1.2f, 0.0f},
    [SQ_SOUND_SNIP] = {0.022f, 0.15f, 3100.0f, 2400.0f, 0.8f, 3000.0f, 6000.0f, 0.4f, 60.0f},
    [SQ_SOUND_CHIME] = {0.22f, 0.5f, 523.25f, 523.25f, 0.0f, 1000.0f, 1000.0f, 1.0f, 0.0f},
    [SQ_SOUND_CLACK] = {0.018f, 0.8f, 540.0f, 470.0f, 0.45f, 1900.0f, 1200.0f, 0.35f, 0.0f},
    [SQ_SOUND_CRACK] = {0.05f, 0.35f, 1500.0f, 1350.0f, 1.0f, 4200.0f, 900.0f, 0.7f, 85.0f},
    [SQ_SOUND_SPLASH] = {0.13f, 0.12f, 170.0f, 480.0f, 0.75f, 1100.0f, 3400.0f, 0.9f, 21.0f},
    [SQ_SOUND_BURST] = {0.07f, 0.85f, 310.0f, 55.0f, 1.0f, 1900.0f, 600.0f, 0.8f, 33.0f}};

static float level(const sq_voice *voice) {
    return voice->noise.loudness *
           expf(-sq_max(voice->age, 0.0f) / recipes[voice->noise.sound].fade);
}

void sq_start_sound(sq_synth *synth, sq_noise noise) {
    sq_voice *faintest = &synth->voices[0];
    for (uint32_t i = 1; i < SQ_VOICES; i++) {
        faintest = level(&synth->voices[i]) < level(faintest) ? &synth->voices[i] : faintest;
    }
    if (noise.loudness > level(faintest)) {
        *faintest = (sq_voice){.noise = noise, .age = -noise.delay};
    }
}

static float next_sample(sq_voice *voice, sq_random *random) {
    const recipe *how = &recipes[voice->noise.sound];
    voice->age += STEP;
    if (voice->age < 0.0f) {
        return 0.0f;
    }
    const float left = expf(-voice->age / how->fade);
    const float pitch = voice->noise.pitch;
    voice->phase += pitch * (how->tone_to + (how->tone_from - how->tone_to) * left) * STEP;
    voice->phase -= floorf(voice->phase);

    const float hiss = sq_pass_band(&voice->filter, sq_random_between(random, -1.0f, 1.0f),
                                    pitch * (how->hiss_to + (how->hiss_from - how->hiss_to) * left),
                                    how->hiss_width);

    const float envelope = voice->noise.loudness * left * sq_min(voice->age / ATTACK, 1.0f) *
                           (0.75f + 0.25f * cosf(TURN * how->warble * voice->age));
    voice->noise.loudness = voice->noise.loudness * left < FAINT ? 0.0f : voice->noise.loudness;
    return envelope * (how->tone * sinf(TURN * voice->phase) + how->hiss * hiss);
}

void sq_synthesise(sq_synth *synth, float *samples, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        float sum = sq_next_babble_sample(&synth->babble, &synth->random);
        for (uint32_t k = 0; k < SQ_VOICES; k++) {
            sum += synth->voices[k].noise.loudness > 0.0f
                       ? next_sample(&synth->voices[k], &synth->random)
                       : 0.0f;
        }
        samples[i] = 0.7f * sum / (1.0f + fabsf(sum)); /* a crowd is squeezed, never clipped */
    }
}
