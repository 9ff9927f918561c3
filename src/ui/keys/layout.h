/* What each key of the main block types. The other keys are the same on every keyboard. */
#pragma once

#include <SDL_keyboard.h>
#include <stdbool.h>

enum {
    SQ_TYPING_KEYS = 48
};

/* Bits, which add up to a key's level. */
enum {
    SQ_WITH_SHIFT = 1,
    SQ_WITH_ALTGR = 2,
    SQ_KEY_LEVELS = 4
};

typedef struct sq_layout {
    /* Folded to lower case; 0 for a dead key, or where it is not known. */
    SDL_Keycode symbols[SQ_TYPING_KEYS][SQ_KEY_LEVELS];
} sq_layout;

/* A place on the keyboard. */
typedef struct sq_typing_key {
    SDL_Scancode scancode;
    char us_symbol; /* what it types on a US keyboard, which may lack it */
    char xkb_name[5];
} sq_typing_key;

extern const sq_typing_key sq_typing_keys[SQ_TYPING_KEYS];

/* SQ_TYPING_KEYS if it is not one. */
uint32_t sq_find_typing_key(SDL_Scancode scancode);
/* Whether a key types the symbol at one of the first `levels`. */
bool sq_layout_types(const sq_layout *layout, SDL_Keycode symbol, uint32_t levels);
