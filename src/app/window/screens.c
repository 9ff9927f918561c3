#include "app/window/screens.h"

#include "app/window/gallery.h"

sq_action sq_route_key(sq_screens *screens, sq_action action) {
    if (sq_is_playing(screens) || sq_works_anywhere(action)) {
        return action;
    }
    if (screens->front == SQ_SCREEN_MENU && action >= SQ_ACT_LEFT && action <= SQ_ACT_DOWN) {
        sq_move_in_menu(&screens->menu, action);
        return SQ_ACT_NOTHING;
    }
    if (screens->front == SQ_SCREEN_VICTORY && action == SQ_ACT_TAKE_OVER) {
        return screens->victory.has_next ? SQ_ACT_NEXT_LEVEL : SQ_ACT_MENU;
    }
    const bool in_menu =
        screens->front == SQ_SCREEN_MENU &&
        (action == SQ_ACT_TAKE_OVER || (action >= SQ_ACT_NEW && action <= SQ_ACT_DIMENSION));
    const bool in_victory = screens->front == SQ_SCREEN_VICTORY && action == SQ_ACT_RESET;
    return in_menu || in_victory || (screens->front <= SQ_SCREEN_MENU && action >= SQ_ACT_MENU)
               ? action
               : SQ_ACT_NOTHING;
}

sq_action sq_page_key(const sq_screens *screens, SDL_Keycode key) {
    static const sq_action fixed[] = {SQ_ACT_TAKE_OVER, SQ_ACT_LEFT, SQ_ACT_RIGHT, SQ_ACT_UP,
                                      SQ_ACT_DOWN};
    for (uint32_t i = 0; !sq_is_playing(screens) && i < SQ_COUNT_OF(fixed); i++) {
        if (sq_binding_of(fixed[i])->key == (key == SDLK_KP_ENTER ? SDLK_RETURN : key)) {
            return fixed[i];
        }
    }
    return SQ_ACT_NOTHING;
}

void sq_free_screens(sq_screens *screens) {
    sq_free_menu(&screens->menu);
    free(screens->browser.entries.items);
}
