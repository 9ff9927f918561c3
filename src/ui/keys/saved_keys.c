#include "ui/keys/saved_keys.h"

#include <stdio.h>
#include <string.h>

static sq_action action_of(const sq_key_choice *choice) {
    return sq_action_named(choice->action, strlen(choice->action));
}

void sq_load_keys(sq_keymap *keymap, const sq_preferences *preferences, sq_notes *notes) {
    bool chosen[SQ_ACTION_COUNT] = {false};
    sq_reset_keymap(keymap);
    for (uint32_t i = 0; i < preferences->key_count; i++) {
        const sq_key_choice *choice = &preferences->keys[i];
        const sq_action action = action_of(choice);
        const sq_chord chord = sq_parse_chord(choice->key);
        if (!sq_can_rebind(action)) {
            sq_warn(notes, "In the settings, keys.%s: no such action can be given a key",
                    choice->action);
        } else if (!chord.key) {
            sq_warn(notes, "In the settings, keys.%s: \"%s\" is not a key that can be chosen",
                    choice->action, choice->key);
        } else {
            const sq_action loser = sq_rebind(keymap, action, chord);
            chosen[action] = true;
            if (chosen[loser]) {
                sq_warn(notes, "In the settings, keys.%s: %s has \"%s\" too, and gets %s instead",
                        choice->action, sq_binding_of(loser)->name, choice->key,
                        sq_name_chord(keymap->chords[loser]).text);
            }
        }
    }
}

void sq_store_keys(const sq_keymap *keymap, sq_preferences *preferences) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < preferences->key_count; i++) {
        if (!action_of(&preferences->keys[i]) && count + SQ_ACTION_COUNT < SQ_MOST_KEY_CHOICES) {
            preferences->keys[count++] = preferences->keys[i];
        }
    }
    for (uint32_t action = 0; action < SQ_ACTION_COUNT; action++) {
        if (!sq_same_chord(keymap->chords[action], sq_usual_chord((sq_action)action))) {
            sq_key_choice *choice = &preferences->keys[count++];
            (void)snprintf(choice->action, sizeof choice->action, "%s",
                           sq_binding_of((sq_action)action)->name);
            (void)snprintf(choice->key, sizeof choice->key, "%s",
                           sq_name_chord(keymap->chords[action]).text);
        }
    }
    preferences->key_count = count;
}
