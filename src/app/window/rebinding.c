#include "app/window/rebinding.h"

#include "ui/keys/saved_keys.h"

#include <stdio.h>

static void keep_keys(sq_help *help, sq_user_settings *settings, sq_notes *notes) {
    help->waiting = SQ_ACT_NOTHING;
    sq_store_keys(&settings->keymap, &settings->preferences);
    sq_store_settings(settings, notes);
}

void sq_offer_key(sq_help *help, const sq_phrasebook *words, sq_user_settings *settings,
                  SDL_Keysym press, sq_notes *notes) {
    sq_keymap *keymap = &settings->keymap;
    const sq_chord chord = sq_chord_for_key(keymap, press);
    if (press.sym == SDLK_ESCAPE) {
        *help = (sq_help){0};
    } else if (chord.key) {
        const sq_action other = sq_rebind(keymap, help->waiting, chord);
        const int length =
            snprintf(help->news, sizeof help->news, "“%s” is now on %s",
                     sq_help_of(words, help->waiting), sq_key_for(keymap, help->waiting));
        if (other) {
            (void)snprintf(help->news + length, sizeof help->news - (size_t)length,
                           ", so “%s” has moved to %s", sq_help_of(words, other),
                           sq_key_for(keymap, other));
        }
        keep_keys(help, settings, notes);
    }
}

void sq_restore_keys(sq_help *help, sq_user_settings *settings, sq_notes *notes) {
    sq_reset_keymap(&settings->keymap);
    (void)snprintf(help->news, sizeof help->news, "All keys are as usual again");
    keep_keys(help, settings, notes);
}
