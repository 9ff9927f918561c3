/* What an action is bound to, and its name for the player and for the settings. */
#pragma once

#include <SDL_keycode.h>
#include <stdbool.h>

/* Shift and AltGr are no part of a chord: they are how some layouts type its symbol. */
typedef struct sq_chord {
    SDL_Keycode key; /* a symbol in lower case, or a key that types none; 0 for no key */
    bool ctrl;
} sq_chord;

typedef struct sq_key_name {
    char text[32];
} sq_key_name;

static inline bool sq_same_chord(sq_chord a, sq_chord b) {
    return a.key == b.key && a.ctrl == b.ctrl;
}

/* Whether the key is a character that can be seen. */
bool sq_is_symbol(SDL_Keycode key);
/* One code for both cases of a letter. */
SDL_Keycode sq_fold_case(SDL_Keycode key);
/* False for modifiers, for keys with no name, and for Esc, which always backs out. */
bool sq_can_bind(SDL_Keycode key);

/* Such as "K", "Ctrl+Z" or "PgUp". */
sq_key_name sq_name_chord(sq_chord chord);
/* In any letter case. The key is 0 if the name is not that of one that can be bound. */
sq_chord sq_parse_chord(const char *name);
