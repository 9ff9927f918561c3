#include "app/window/audio.h"

#include <SDL.h>
#include <fcntl.h>
#include <unistd.h>

static void fill(void *synth, Uint8 *bytes, int size) {
    sq_synthesise(synth, (float *)(void *)bytes, (uint32_t)size / (uint32_t)sizeof(float));
}

void sq_open_audio(sq_audio *audio) {
    const SDL_AudioSpec wanted = {.freq = SQ_SAMPLE_RATE,
                                  .format = AUDIO_F32SYS,
                                  .channels = 1,
                                  .samples = 1024,
                                  .callback = fill,
                                  .userdata = &audio->synth};
    /* ALSA prints a page of complaints when there is no card, and that is no error here. */
    const int usual = dup(STDERR_FILENO);
    const int nowhere = open("/dev/null", O_WRONLY);
    const bool hushed = usual >= 0 && nowhere >= 0 && dup2(nowhere, STDERR_FILENO) >= 0;
    audio->device =
        SDL_InitSubSystem(SDL_INIT_AUDIO) == 0 ? SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0) : 0;
    if (hushed) {
        (void)dup2(usual, STDERR_FILENO);
    }
    (void)close(usual);
    (void)close(nowhere);
    if (audio->device) {
        SDL_PauseAudioDevice(audio->device, 0);
    }
}

void sq_close_audio(sq_audio *audio) {
    if (audio->device) {
        SDL_CloseAudioDevice(audio->device);
    }
    audio->device = 0;
}

void sq_play(sq_audio *audio, sq_noise noise) {
    if (audio->device) {
        SDL_LockAudioDevice(audio->device);
        sq_start_sound(&audio->synth, noise);
        SDL_UnlockAudioDevice(audio->device);
    }
}

void sq_play_water(sq_audio *audio, sq_water_levels levels) {
    if (audio->device) {
        SDL_LockAudioDevice(audio->device);
        sq_stir_babble(&audio->synth.babble, levels);
        SDL_UnlockAudioDevice(audio->device);
    }
}
