#include "ui/keys/keymap.h"

#include <stdio.h>
#include <string.h>

sq_chord sq_usual_chord(sq_action action) {
    const sq_binding *binding = sq_binding_of(action);
    return (sq_chord){binding->key, (binding->flags & SQ_KEY_CTRL) != 0};
}

bool sq_can_rebind(sq_action action) {
    return sq_can_bind(sq_binding_of(action)->key);
}

static sq_action owner_of(const sq_keymap *keymap, sq_chord chord) {
    for (uint32_t action = SQ_ACT_NOTHING + 1; chord.key && action < SQ_ACTION_COUNT; action++) {
        if (sq_same_chord(keymap->chords[action], chord)) {
            return (sq_action)action;
        }
    }
    return SQ_ACT_NOTHING;
}

/* = does for +, which shares its key on many layouts. */
static sq_action action_of(const sq_keymap *keymap, SDL_Keycode key, bool ctrl) {
    const sq_action owner = owner_of(keymap, (sq_chord){key, ctrl});
    return !owner && key == '=' ? owner_of(keymap, (sq_chord){'+', ctrl}) : owner;
}

/* The US symbol that a key may stand in for, or 0. Keyboards for other alphabets have the US
 * punctuation printed beside their own letters, wherever the layout puts it. */
static SDL_Keycode stand_in(const sq_layout *layout, uint32_t key) {
    const SDL_Keycode symbol = (uint8_t)sq_typing_keys[key].us_symbol;
    const bool is_letter = symbol >= 'a' && symbol <= 'z';
    const bool printed = !is_letter && layout->symbols[key][0] > SDLK_DELETE;
    return printed || !sq_layout_types(layout, symbol, 1) ? symbol : 0;
}

static sq_action resolve(const sq_keymap *keymap, bool ctrl, uint32_t key, uint32_t level) {
    const SDL_Keycode *symbols = keymap->layout.symbols[key];
    const SDL_Keycode meanings[] = {symbols[level], symbols[0], stand_in(&keymap->layout, key)};
    sq_action action = SQ_ACT_NOTHING;
    for (uint32_t i = 0; !action && i < SQ_COUNT_OF(meanings); i++) {
        action = action_of(keymap, meanings[i], ctrl);
    }
    return action;
}

/* Whether the symbol that the key types alone tells it from all others. */
static bool has_own_symbol(const sq_layout *layout, uint32_t key) {
    uint32_t alike = 0;
    for (uint32_t other = 0; other < SQ_TYPING_KEYS; other++) {
        alike += layout->symbols[other][0] == layout->symbols[key][0];
    }
    return layout->symbols[key][0] && alike == 1;
}

/* The first key that does this and can be named, or SQ_TYPING_KEYS. */
static uint32_t find_key(const sq_keymap *keymap, bool ctrl, sq_action action) {
    uint32_t key = 0;
    while (key < SQ_TYPING_KEYS &&
           (keymap->actions[ctrl][key][0] != action || !has_own_symbol(&keymap->layout, key))) {
        key++;
    }
    return key;
}

/* Finds what the player is to press, lending the action a key if need be. */
static sq_chord provide_key(sq_keymap *keymap, sq_action action) {
    const sq_chord chord = keymap->chords[action];
    if (!sq_is_symbol(chord.key) || sq_layout_types(&keymap->layout, chord.key, SQ_KEY_LEVELS)) {
        return chord;
    }
    uint32_t key = find_key(keymap, chord.ctrl, action);
    key = key < SQ_TYPING_KEYS ? key : find_key(keymap, chord.ctrl, SQ_ACT_NOTHING);
    if (key == SQ_TYPING_KEYS) {
        return chord; /* with nothing to name its key by, it goes by its US name */
    }
    keymap->actions[chord.ctrl][key][0] = action;
    return (sq_chord){keymap->layout.symbols[key][0], chord.ctrl};
}

static void work_out_keys(sq_keymap *keymap) {
    for (uint32_t key = 0; key < SQ_TYPING_KEYS; key++) {
        for (uint32_t level = 0; level < SQ_KEY_LEVELS; level++) {
            keymap->actions[false][key][level] = resolve(keymap, false, key, level);
            keymap->actions[true][key][level] = resolve(keymap, true, key, level);
        }
    }
    for (uint32_t action = 0; action < SQ_ACTION_COUNT; action++) {
        keymap->names[action] = sq_name_chord(provide_key(keymap, (sq_action)action));
    }
}

void sq_reset_keymap(sq_keymap *keymap) {
    for (uint32_t action = 0; action < SQ_ACTION_COUNT; action++) {
        keymap->chords[action] = sq_usual_chord((sq_action)action);
    }
    work_out_keys(keymap);
}

void sq_set_layout(sq_keymap *keymap, const sq_layout *layout) {
    keymap->layout = *layout;
    work_out_keys(keymap);
}

sq_action sq_rebind(sq_keymap *keymap, sq_action action, sq_chord chord) {
    const sq_action owner = owner_of(keymap, chord);
    if (owner) {
        keymap->chords[owner] = keymap->chords[action];
    }
    keymap->chords[action] = chord;
    work_out_keys(keymap);
    return owner == action ? SQ_ACT_NOTHING : owner;
}

static bool holds_ctrl(SDL_Keysym press) {
    return (press.mod & (KMOD_CTRL | KMOD_GUI)) != 0;
}

static uint32_t level_of(SDL_Keysym press) {
    return (press.mod & KMOD_SHIFT ? SQ_WITH_SHIFT : 0u) |
           (press.mod & (KMOD_RALT | KMOD_MODE) ? SQ_WITH_ALTGR : 0u);
}

/* For a key outside the main block. The keypad doubles for the main keys. */
static SDL_Keycode plain_key(SDL_Keysym press) {
    static const char keypad[] = "/*-+\r1234567890";
    const uint32_t place = (uint32_t)press.scancode - SDL_SCANCODE_KP_DIVIDE;
    return place < sizeof keypad - 1 ? keypad[place] : sq_fold_case(press.sym);
}

static sq_action look_up(const sq_keymap *keymap, SDL_Keysym press) {
    const uint32_t key = sq_find_typing_key(press.scancode);
    return key < SQ_TYPING_KEYS ? keymap->actions[holds_ctrl(press)][key][level_of(press)]
                                : action_of(keymap, plain_key(press), holds_ctrl(press));
}

/* Whether the press types the symbol, and would not without Shift. */
static bool types_with_shift(const sq_keymap *keymap, SDL_Keysym press, SDL_Keycode symbol) {
    const uint32_t key = sq_find_typing_key(press.scancode);
    const uint32_t level = level_of(press);
    return key < SQ_TYPING_KEYS && keymap->layout.symbols[key][level] == symbol &&
           keymap->layout.symbols[key][level & ~(uint32_t)SQ_WITH_SHIFT] != symbol;
}

sq_action sq_action_for_key(const sq_keymap *keymap, SDL_Keysym press, bool repeat) {
    const sq_action action = look_up(keymap, press);
    if (press.mod & KMOD_LALT || (repeat && !(sq_binding_of(action)->flags & SQ_KEY_REPEATS))) {
        return SQ_ACT_NOTHING;
    }
    if (action != SQ_ACT_UNDO || !(press.mod & KMOD_SHIFT)) {
        return action;
    }
    /* Shift turns undo into redo, unless it takes Shift to reach undo. */
    const bool types_undo = types_with_shift(keymap, press, keymap->chords[SQ_ACT_UNDO].key);
    press.mod &= (uint16_t)~KMOD_SHIFT;
    return !types_undo && look_up(keymap, press) == SQ_ACT_UNDO ? SQ_ACT_REDO : SQ_ACT_UNDO;
}

/* A letter of another alphabet is kept as the Latin one in its place, so that the key stays the
 * same for those who switch between two layouts. */
static SDL_Keycode symbol_to_bind(const sq_layout *layout, uint32_t key, uint32_t level) {
    const SDL_Keycode typed = layout->symbols[key][level];
    const SDL_Keycode other = stand_in(layout, key);
    return !typed || (typed > SDLK_DELETE && other >= 'a' && other <= 'z') ? other : typed;
}

sq_chord sq_chord_for_key(const sq_keymap *keymap, SDL_Keysym press) {
    const sq_action owner = look_up(keymap, press);
    const uint32_t key = sq_find_typing_key(press.scancode);
    const SDL_Keycode unowned = key < SQ_TYPING_KEYS
                                    ? symbol_to_bind(&keymap->layout, key, level_of(press))
                                    : plain_key(press);
    const sq_chord chord = owner ? keymap->chords[owner] : (sq_chord){unowned, holds_ctrl(press)};
    return sq_can_bind(chord.key) && !(press.mod & KMOD_LALT) ? chord : (sq_chord){0};
}

bool sq_edits_text(SDL_Keysym press) {
    const SDL_Keycode key = plain_key(press);
    return key == SDLK_RETURN || key == SDLK_BACKSPACE ||
           (!holds_ctrl(press) && (sq_find_typing_key(press.scancode) < SQ_TYPING_KEYS ||
                                   sq_is_symbol(key) || key == SDLK_SPACE));
}

void sq_name_keys_in(const sq_keymap *keymap, const char *text, char named[SQ_MESSAGE_SIZE]) {
    size_t size = 0;
    while (*text && size + sizeof(sq_key_name) < SQ_MESSAGE_SIZE) {
        const char *end = *text == '{' ? strchr(text, '}') : NULL;
        const sq_action action =
            end ? sq_action_named(text + 1, (size_t)(end - text - 1)) : SQ_ACT_NOTHING;
        if (end && action) {
            size += (size_t)snprintf(named + size, sizeof(sq_key_name), "%s",
                                     sq_key_for(keymap, action));
            text = end + 1;
        } else {
            named[size++] = *text++;
        }
    }
    named[size] = '\0';
}
