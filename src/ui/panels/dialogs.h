/* Pages that cover the scene. Each returns what was asked for. */
#pragma once

#include "base/image.h"
#include "ui/controls.h"

/* help.c: lists every key, and lets the player pick one to change. */
typedef struct sq_help {
    sq_action waiting;          /* for its new key */
    char news[SQ_MESSAGE_SIZE]; /* of the last change */
} sq_help;

sq_action sq_show_help(sq_ui *ui, sq_help *help);

/* notices.c */
typedef struct sq_victory {
    uint32_t ticks, best_before; /* 0 if there was none */
    bool has_next, replay_saved;
} sq_victory;

sq_action sq_show_victory(sq_ui *ui, const sq_victory *victory);

/* Returns whether it was cancelled. */
bool sq_show_progress(sq_ui *ui, const char *title, float share);

/* menu.c */
typedef enum sq_menu_tab {
    SQ_TAB_SANDBOX,
    SQ_TAB_3D,
    SQ_TAB_CHALLENGES,
    SQ_TAB_SETTINGS,
    SQ_TAB_COUNT
} sq_menu_tab;

typedef struct sq_card {
    char title[80], hint[200];
    sq_image picture; /* may have no pixels yet */
    sq_menu_tab tab;
    uint32_t best_ticks;
} sq_card;

typedef struct sq_menu {
    sq_card *cards; /* those of a tab are together */
    uint32_t count;
    sq_menu_tab tab;
    uint32_t cursor;  /* the card that keys or the pointer are on */
    uint32_t columns; /* as last drawn */
    sq_vec2 pointer;
    bool on[SQ_ACTION_COUNT];
    float ui_scale;
} sq_menu;

/* For a card, the action is SQ_ACT_TAKE_OVER and the cursor is on it. */
sq_action sq_show_menu(sq_ui *ui, sq_menu *menu);
void sq_move_in_menu(sq_menu *menu, sq_action arrow);
