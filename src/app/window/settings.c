#include "app/window/settings.h"

#include "app/window/places.h"
#include "base/vec2.h"
#include "ui/keys/saved_keys.h"

#include <unistd.h>

#define SCALE_STEP 0.125f

void sq_load_settings(sq_user_settings *settings, const uint32_t *overlays, sq_notes *notes) {
    const sq_place place = sq_config_place("settings.json", false);
    *settings = (sq_user_settings){.preferences = sq_default_preferences()};
    if (access(place.path, F_OK) == 0 &&
        !sq_read_preferences(place.path, &settings->preferences, notes)) {
        sq_warn(notes, "%s; the usual settings apply, and the file is left as it is", notes->error);
        settings->read_only = true;
    }
    sq_load_keys(&settings->keymap, &settings->preferences, notes);
    if (overlays) {
        settings->overlays = *overlays;
    } else if (!sq_parse_overlays(settings->preferences.overlays, &settings->overlays, notes)) {
        sq_warn(notes, "In the settings, %s", notes->error);
    }
}

void sq_store_settings(sq_user_settings *settings, sq_notes *notes) {
    const sq_place place = sq_config_place("settings.json", true);
    if (!settings->read_only && place.path[0] &&
        !sq_save_preferences(place.path, &settings->preferences, notes)) {
        sq_warn(notes, "The settings are not kept: %s", notes->error);
        settings->read_only = true;
    }
}

void sq_change_setting(sq_user_settings *settings, sq_action action) {
    sq_preferences *preferences = &settings->preferences;
    const float step = SCALE_STEP * (float)((action == SQ_ACT_LARGER) - (action == SQ_ACT_SMALLER));
    preferences->ui_scale = sq_clamp(preferences->ui_scale + step, SQ_SMALLEST_UI, SQ_LARGEST_UI);
    preferences->color_blind ^= action == SQ_ACT_COLOR_BLIND;
    preferences->muted ^= action == SQ_ACT_MUTE;
    if (action >= SQ_ACT_OVERLAY) {
        settings->overlays ^= 1u << (uint32_t)(action - SQ_ACT_OVERLAY);
        sq_name_overlays(settings->overlays, preferences->overlays, sizeof preferences->overlays);
    }
}
