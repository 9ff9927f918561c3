/* The player's own keys, to and from the settings. */
#pragma once

#include "formats/preferences.h"
#include "ui/keys/keymap.h"

/* Starts from the usual keys. A choice that cannot be followed gets a warning. */
void sq_load_keys(sq_keymap *keymap, const sq_preferences *preferences, sq_notes *notes);

/* Notes those that are not the usual ones. Choices for a later release's actions stay. */
void sq_store_keys(const sq_keymap *keymap, sq_preferences *preferences);
