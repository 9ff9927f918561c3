#include "ui/keys/layout.h"

#define KEY(scancode, us_symbol, xkb_name)                                                         \
    { SDL_SCANCODE_##scancode, us_symbol, #xkb_name }

const sq_typing_key sq_typing_keys[SQ_TYPING_KEYS] = {
    KEY(1, '1', AE01),         KEY(2, '2', AE02),           KEY(3, '3', AE03),
    KEY(4, '4', AE04),         KEY(5, '5', AE05),           KEY(6, '6', AE06),
    KEY(7, '7', AE07),         KEY(8, '8', AE08),           KEY(9, '9', AE09),
    KEY(0, '0', AE10),         KEY(MINUS, '-', AE11),       KEY(EQUALS, '=', AE12),
    KEY(Q, 'q', AD01),         KEY(W, 'w', AD02),           KEY(E, 'e', AD03),
    KEY(R, 'r', AD04),         KEY(T, 't', AD05),           KEY(Y, 'y', AD06),
    KEY(U, 'u', AD07),         KEY(I, 'i', AD08),           KEY(O, 'o', AD09),
    KEY(P, 'p', AD10),         KEY(LEFTBRACKET, '[', AD11), KEY(RIGHTBRACKET, ']', AD12),
    KEY(A, 'a', AC01),         KEY(S, 's', AC02),           KEY(D, 'd', AC03),
    KEY(F, 'f', AC04),         KEY(G, 'g', AC05),           KEY(H, 'h', AC06),
    KEY(J, 'j', AC07),         KEY(K, 'k', AC08),           KEY(L, 'l', AC09),
    KEY(SEMICOLON, ';', AC10), KEY(APOSTROPHE, '\'', AC11), KEY(Z, 'z', AB01),
    KEY(X, 'x', AB02),         KEY(C, 'c', AB03),           KEY(V, 'v', AB04),
    KEY(B, 'b', AB05),         KEY(N, 'n', AB06),           KEY(M, 'm', AB07),
    KEY(COMMA, ',', AB08),     KEY(PERIOD, '.', AB09),      KEY(SLASH, '/', AB10),
    KEY(GRAVE, '`', TLDE),     KEY(BACKSLASH, '\\', BKSL),  KEY(NONUSBACKSLASH, 0, LSGT)};

uint32_t sq_find_typing_key(SDL_Scancode scancode) {
    uint32_t key = 0;
    while (key < SQ_TYPING_KEYS && sq_typing_keys[key].scancode != scancode) {
        key++;
    }
    return key;
}

bool sq_layout_types(const sq_layout *layout, SDL_Keycode symbol, uint32_t levels) {
    for (uint32_t key = 0; key < SQ_TYPING_KEYS; key++) {
        for (uint32_t level = 0; level < levels; level++) {
            if (layout->symbols[key][level] == symbol) {
                return true;
            }
        }
    }
    return false;
}
