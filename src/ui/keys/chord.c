#include "ui/keys/chord.h"

#include "base/array.h"

#include <SDL_keyboard.h>
#include <glib.h>
#include <stdio.h>

#define CTRL "Ctrl"
#define DOTLESS_I 0x131

/* Where SDL's own are too long for a button. */
static const struct {
    SDL_Keycode key;
    const char *name;
} short_names[] = {{SDLK_RETURN, "Enter"}, {SDLK_ESCAPE, "Esc"},  {SDLK_BACKSPACE, "Bksp"},
                   {SDLK_DELETE, "Del"},   {SDLK_PAGEUP, "PgUp"}, {SDLK_PAGEDOWN, "PgDn"}};

bool sq_is_symbol(SDL_Keycode key) {
    return g_unichar_validate((gunichar)key) && g_unichar_isgraph((gunichar)key);
}

/* Turkish has the I that the player is shown on its dotless ı. */
SDL_Keycode sq_fold_case(SDL_Keycode key) {
    if (key == DOTLESS_I) {
        return 'i';
    }
    return sq_is_symbol(key) ? (SDL_Keycode)g_unichar_tolower((gunichar)key) : key;
}

/* As on the key, unless the capital is another letter's too, as that of Greek ς is. */
static gunichar capital_of(SDL_Keycode key) {
    const gunichar capital = g_unichar_totitle((gunichar)key);
    return g_unichar_tolower(capital) == (gunichar)key ? capital : (gunichar)key;
}

bool sq_can_bind(SDL_Keycode key) {
    if (key & SDLK_SCANCODE_MASK) {
        const bool modifies = (key >= SDLK_LCTRL && key <= SDLK_MODE) || key == SDLK_CAPSLOCK ||
                              key == SDLK_NUMLOCKCLEAR;
        return !modifies && SDL_GetKeyFromName(SDL_GetKeyName(key)) == key;
    }
    return sq_is_symbol(key) || key == SDLK_SPACE || key == SDLK_TAB || key == SDLK_RETURN ||
           key == SDLK_BACKSPACE || key == SDLK_DELETE;
}

static const char *name_of_silent_key(SDL_Keycode key) {
    for (uint32_t i = 0; i < SQ_COUNT_OF(short_names); i++) {
        if (short_names[i].key == key) {
            return short_names[i].name;
        }
    }
    return SDL_GetKeyName(key);
}

sq_key_name sq_name_chord(sq_chord chord) {
    char symbol[8] = "";
    if (sq_is_symbol(chord.key)) {
        (void)g_unichar_to_utf8(capital_of(chord.key), symbol);
    }
    const char *ctrl = chord.key == '+' || chord.key == '-' ? CTRL " " : CTRL "+";
    sq_key_name name;
    (void)snprintf(name.text, sizeof name.text, "%s%s", chord.ctrl ? ctrl : "",
                   symbol[0] ? symbol : name_of_silent_key(chord.key));
    return name;
}

static SDL_Keycode parse_key(const char *name) {
    if (!name[0] || !g_utf8_validate(name, -1, NULL)) {
        return 0;
    }
    if (g_utf8_strlen(name, -1) == 1) {
        return sq_fold_case((SDL_Keycode)g_utf8_get_char(name));
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(short_names); i++) {
        if (g_ascii_strcasecmp(name, short_names[i].name) == 0) {
            return short_names[i].key;
        }
    }
    return g_str_is_ascii(name) ? SDL_GetKeyFromName(name) : 0;
}

sq_chord sq_parse_chord(const char *name) {
    const size_t prefix = sizeof CTRL; /* with the sign after it */
    const bool ctrl = g_ascii_strncasecmp(name, CTRL "+", prefix) == 0 ||
                      g_ascii_strncasecmp(name, CTRL " ", prefix) == 0;
    const SDL_Keycode key = parse_key(ctrl ? name + prefix : name);
    return sq_can_bind(key) ? (sq_chord){key, ctrl} : (sq_chord){0};
}
