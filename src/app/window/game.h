/* The parts of the window, and the changes that span several of them.
 *
 * Only these files see the whole, and each calls only those after it: frame, events, draw, actions,
 * update, game. No part includes this header. */
#pragma once

#include "app/dimension/dimension.h"
#include "app/dimension/viewport.h"
#include "app/window/display.h"
#include "app/window/editor.h"
#include "app/window/feedback.h"
#include "app/window/gif_export.h"
#include "app/window/input.h"
#include "app/window/level.h"
#include "app/window/messages.h"
#include "app/window/screens.h"
#include "app/window/settings.h"
#include "app/window/transport.h"
#include "ui/hud.h"

typedef struct sq_pacing {
    double last_update;                 /* s, on the clock of sq_seconds_now */
    double frame_seconds, tick_seconds; /* smoothed */
    bool stale;                         /* the picture needs drawing again */
    bool minimised;
} sq_pacing;

typedef struct sq_game {
    /* What is played. */
    sq_level level;
    const sq_dimension *dimension; /* of the level */
    sq_transport transport;
    sq_gif_export export;

    /* What the player does. */
    sq_input input;
    sq_editor editor;
    sq_user_settings settings;

    /* What the player sees and hears. */
    sq_viewport viewport;
    sq_screens screens;
    sq_ui ui;
    sq_gauge gauge;
    sq_messages messages;
    sq_feedback feedback;

    /* How it gets to the display. */
    sq_easel easel;
    bool cannot_paint; /* the last picture failed, and the player has been told */
    sq_draw_list list;
    sq_display display;
    sq_pacing pacing;
    bool wants_screenshot, quitting;
} sq_game;

static inline const sq_scene *sq_game_scene(const sq_game *game) {
    return sq_source_scene(game->level.source);
}

/* What the pointer is on, for the tools. */
sq_pointing sq_game_pointing(sq_game *game);
void sq_end_drag(sq_game *game);
void sq_show_screen(sq_game *game, sq_screen screen);
void sq_fit_view(sq_game *game);

/* After a level has been loaded, the other parts start anew. */
void sq_enter_level(sq_game *game);
/* Not for a replay file. */
void sq_restart_game(sq_game *game);
/* A picture or a mesh joins the scene at that pixel; anything else is loaded. */
bool sq_bring_in(sq_game *game, const char *path, sq_vec2 pixel);
