/* The pages that can cover the scene, and which one is in front. */
#pragma once

#include "ui/panels/browser.h"
#include "ui/panels/dialogs.h"

typedef enum sq_screen {
    SQ_SCREEN_PLAY,
    SQ_SCREEN_HELP,
    SQ_SCREEN_VICTORY,
    SQ_SCREEN_MENU, /* this one and those after it stop time */
    SQ_SCREEN_BROWSER,
    SQ_SCREEN_EXPORT
} sq_screen;

typedef struct sq_screens {
    sq_screen front;
    sq_help help;
    sq_menu menu;
    sq_browser browser;
    sq_victory victory;
} sq_screens;

static inline bool sq_is_playing(const sq_screens *screens) {
    return screens->front == SQ_SCREEN_PLAY;
}

static inline bool sq_screen_stops_time(const sq_screens *screens) {
    return screens->front >= SQ_SCREEN_MENU;
}

/* Gives a key to the page in front. Returns what it comes to for the game, which under a page is
 * mostly nothing. */
sq_action sq_route_key(sq_screens *screens, sq_action action);

/* Enter and the arrows work a page, whatever they do in play. SQ_ACT_NOTHING for other keys. */
sq_action sq_page_key(const sq_screens *screens, SDL_Keycode key);

void sq_free_screens(sq_screens *screens);
