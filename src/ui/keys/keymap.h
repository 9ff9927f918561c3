/* Which key does what, on this player's keyboard and by their choice.
 *
 * A press means the first of these that has an action:
 *   1. the symbol that it types, with Shift or AltGr if they are held;
 *   2. the symbol that the key types alone;
 *   3. the symbol in its place on a US keyboard, if this layout has no better key for that.
 * An action that is still out of reach borrows a key that is idle. */
#pragma once

#include "io/notes.h"
#include "ui/bindings.h"
#include "ui/keys/chord.h"
#include "ui/keys/layout.h"

typedef struct sq_keymap {
    sq_layout layout;
    sq_chord chords[SQ_ACTION_COUNT]; /* no two are the same */

    /* These follow from the two above. */
    sq_action actions[2][SQ_TYPING_KEYS][SQ_KEY_LEVELS]; /* without Ctrl, and with it */
    sq_key_name names[SQ_ACTION_COUNT];
} sq_keymap;

sq_chord sq_usual_chord(sq_action action);
bool sq_can_rebind(sq_action action);

void sq_reset_keymap(sq_keymap *keymap);
void sq_set_layout(sq_keymap *keymap, const sq_layout *layout);

/* An action that had the chord gets this one's old chord, so that none is ever left without.
 * Returns that action, or SQ_ACT_NOTHING. */
sq_action sq_rebind(sq_keymap *keymap, sq_action action, sq_chord chord);

sq_action sq_action_for_key(const sq_keymap *keymap, SDL_Keysym press, bool repeat);
/* What to bind so that this press does it. The key is 0 if there is nothing. */
sq_chord sq_chord_for_key(const sq_keymap *keymap, SDL_Keysym press);
/* Whether a text field has a use for the press. */
bool sq_edits_text(SDL_Keysym press);

/* What to press on this layout; empty if the action has no key. */
static inline const char *sq_key_for(const sq_keymap *keymap, sq_action action) {
    return keymap->names[action].text;
}

/* Copies the text, with the name of a key for each action in braces: "Cut it with {knife}". */
void sq_name_keys_in(const sq_keymap *keymap, const char *text, char named[SQ_MESSAGE_SIZE]);
