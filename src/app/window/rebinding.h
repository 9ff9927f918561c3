/* The player's changes to the keys, made on the page that lists them. */
#pragma once

#include "app/window/settings.h"
#include "ui/panels/dialogs.h"

/* Gives the press to the action that waits for a key. Esc gives up, and the wait goes on after a
 * key that cannot be bound, such as Shift. */
void sq_offer_key(sq_help *help, const sq_phrasebook *words, sq_user_settings *settings,
                  SDL_Keysym press, sq_notes *notes);

void sq_restore_keys(sq_help *help, sq_user_settings *settings, sq_notes *notes);
