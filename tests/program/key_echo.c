/* Opens the game's window and prints what the keys mean there, for keyboard_test.py: each action
 * with the name of its key whenever the layout changes, and the action of each press. */
#include "app/window/events.h"
#include "app/window/frame.h"

#include <stdio.h>

static void list_keys(const sq_keymap *keymap) {
    for (uint32_t action = SQ_ACT_NOTHING + 1; action < SQ_ACTION_COUNT; action++) {
        (void)printf("\t%s\t%s", sq_binding_of((sq_action)action)->name,
                     sq_key_for(keymap, (sq_action)action));
    }
    (void)printf("\n");
}

int main(void) {
    sq_notes notes = {0};
    sq_game *game = sq_open_game(&(sq_options){.width = 640, .height = 480}, NULL, NULL, &notes);
    if (!game) {
        return 1;
    }
    const sq_keymap *keymap = &game->settings.keymap;
    list_keys(keymap);
    for (SDL_Event event; fflush(stdout) == 0 && SDL_WaitEvent(&event);) {
        if (event.type == SDL_KEYMAPCHANGED) {
            sq_handle_event(game, &event);
            list_keys(keymap);
        } else if (event.type == SDL_KEYDOWN && !event.key.repeat) {
            const sq_action action = sq_action_for_key(keymap, event.key.keysym, false);
            if (action) {
                (void)printf("%s\n", sq_binding_of(action)->name);
            }
        }
    }
    return sq_close_game(game, &notes) ? 0 : 1;
}
