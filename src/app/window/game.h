/* The state of the window, and the parts that work on it. */
#pragma once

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
#include "app/window/viewport.h"
#include "ui/hud.h"

/* There is only one, so its fields are grouped for the reader. */
/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding) */
typedef struct sq_game {
    sq_level level;

    sq_transport transport;
    bool quitting, minimised;
    sq_input input;

    sq_display display;
    sq_draw_list list;
    sq_painter painter;

    sq_viewport viewport;
    sq_feedback feedback;

    sq_ui ui;
    sq_screens screens;
    sq_gauge gauge;
    sq_editor editor;

    sq_gif_export export;

    sq_user_settings settings;
    sq_messages messages;
    double frame_seconds, tick_seconds; /* smoothed */
    bool wants_screenshot;
} sq_game;

/* Each of these files calls only those above it. */

/* game.c */
sq_pointing sq_game_pointing(sq_game *game);
void sq_end_drag(sq_game *game);
void sq_fit_view(sq_game *game);
void sq_show_screen(sq_game *game, sq_screen screen);

/* Takes the result of a load, and returns it. If it worked, the other parts start anew. */
bool sq_enter_level(sq_game *game, bool loaded);
void sq_restart_game(sq_game *game);
/* A picture or a mesh joins the scene at that pixel; anything else is loaded. */
bool sq_bring_in(sq_game *game, const char *path, sq_vec2 pixel);

/* seeking.c */
void sq_seek_game(sq_game *game, uint64_t tick, bool by_steps);
void sq_go_live(sq_game *game);
/* Goes live from a review of its own past. In a replay file it says how to, and fails. */
bool sq_ensure_live(sq_game *game);

/* transport.c */
void sq_step_back(sq_game *game, uint64_t ticks);
void sq_game_tick(sq_game *game);
bool sq_time_flows(const sq_game *game);
void sq_pass_time(sq_game *game, double seconds);

/* actions.c. A key acts at the cursor; a button can only choose a tool. */
void sq_perform(sq_game *game, sq_action action, bool by_key);
void sq_press_key(sq_game *game, sq_action action, bool down);
void sq_grant_request(sq_game *game, const sq_request *request);

/* events.c */
void sq_handle_event(sq_game *game, const SDL_Event *event);

/* draw.c: draws a frame, and carries out what was clicked in it. Returns whether anything was. */
bool sq_show_frame(sq_game *game);

/* window.c */
void sq_free_game(sq_game *game);
