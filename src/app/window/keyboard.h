/* Asks the system for the keyboard's layout. */
#pragma once

#include "ui/keys/layout.h"

/* Once SDL's video has started. SDL knows only what a key types alone, so the other levels are
 * known only under X11. */
sq_layout sq_read_layout(void);

#ifdef SQ_HAS_XKB
struct xkb_keymap;

/* `group` picks one of the layouts that the keymap switches between. */
sq_layout sq_layout_from_xkb(struct xkb_keymap *keymap, uint32_t group);
#endif
