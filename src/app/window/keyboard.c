#include "app/window/keyboard.h"

#include "ui/keys/chord.h"

#include <SDL.h>

static SDL_Keycode as_symbol(SDL_Keycode key) {
    return sq_is_symbol(key) ? sq_fold_case(key) : 0;
}

#ifdef SQ_HAS_XKB
#include <xkbcommon/xkbcommon-x11.h>

/* X11 fixes the order of its eight modifiers, and layouts put AltGr on the last. */
static xkb_mod_mask_t modifiers_of(uint32_t level) {
    return (level & SQ_WITH_SHIFT ? XCB_MOD_MASK_SHIFT : 0u) |
           (level & SQ_WITH_ALTGR ? XCB_MOD_MASK_5 : 0u);
}

sq_layout sq_layout_from_xkb(struct xkb_keymap *keymap, uint32_t group) {
    sq_layout layout = {0};
    struct xkb_state *state = xkb_state_new(keymap);
    for (uint32_t level = 0; state && level < SQ_KEY_LEVELS; level++) {
        (void)xkb_state_update_mask(state, modifiers_of(level), 0, 0, 0, 0, group);
        for (uint32_t key = 0; key < SQ_TYPING_KEYS; key++) {
            const xkb_keycode_t code = xkb_keymap_key_by_name(keymap, sq_typing_keys[key].xkb_name);
            layout.symbols[key][level] =
                as_symbol((SDL_Keycode)xkb_state_key_get_utf32(state, code));
        }
    }
    xkb_state_unref(state);
    return layout;
}

static bool read_device(xcb_connection_t *server, struct xkb_context *context, sq_layout *layout) {
    const int32_t device = xkb_x11_get_core_keyboard_device_id(server);
    struct xkb_keymap *keymap =
        device < 0
            ? NULL
            : xkb_x11_keymap_new_from_device(context, server, device, XKB_KEYMAP_COMPILE_NO_FLAGS);
    struct xkb_state *state = keymap ? xkb_x11_state_new_from_device(keymap, server, device) : NULL;
    /* Some remote desktops give their keys no standard names. */
    const bool read =
        state && xkb_keymap_key_by_name(keymap, sq_typing_keys[0].xkb_name) != XKB_KEYCODE_INVALID;
    if (read) {
        *layout = sq_layout_from_xkb(keymap,
                                     xkb_state_serialize_layout(state, XKB_STATE_LAYOUT_EFFECTIVE));
    }
    xkb_state_unref(state);
    xkb_keymap_unref(keymap);
    return read;
}

static bool read_from_x11(sq_layout *layout) {
    xcb_connection_t *server = xcb_connect(NULL, NULL);
    struct xkb_context *context = xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES);
    const bool read = context && !xcb_connection_has_error(server) &&
                      xkb_x11_setup_xkb_extension(
                          server, XKB_X11_MIN_MAJOR_XKB_VERSION, XKB_X11_MIN_MINOR_XKB_VERSION,
                          XKB_X11_SETUP_XKB_EXTENSION_NO_FLAGS, NULL, NULL, NULL, NULL) &&
                      read_device(server, context, layout);
    xkb_context_unref(context);
    xcb_disconnect(server);
    return read;
}
#endif

sq_layout sq_read_layout(void) {
    sq_layout layout = {0};
#ifdef SQ_HAS_XKB
    if (SDL_strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0 && read_from_x11(&layout)) {
        return layout;
    }
#endif
    for (uint32_t key = 0; key < SQ_TYPING_KEYS; key++) {
        layout.symbols[key][0] = as_symbol(SDL_GetKeyFromScancode(sq_typing_keys[key].scancode));
    }
    return layout;
}
