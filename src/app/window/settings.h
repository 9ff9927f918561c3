/* The player's preferences, and their file. */
#pragma once

#include "formats/preferences.h"
#include "ui/keys/keymap.h"

typedef struct sq_user_settings {
    sq_preferences preferences;
    sq_keymap keymap;
    uint32_t overlays; /* a bit for each sq_overlay */
    bool read_only;    /* the file could not be read or written, so it is left alone */
} sq_user_settings;

/* `overlays` are the command line's, which come before the file's; may be NULL. */
void sq_load_settings(sq_user_settings *settings, const uint32_t *overlays, sq_notes *notes);
void sq_store_settings(sq_user_settings *settings, sq_notes *notes);

/* Mutes, recolours, resizes or switches an overlay. */
void sq_change_setting(sq_user_settings *settings, sq_action action);
