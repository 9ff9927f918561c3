/* The window's loop: events, then as many ticks as are due, then one frame. */
#include "app/console.h"
#include "app/modes.h"
#include "app/window/game.h"

#define SMOOTHING 0.05

enum {
    IDLE_MILLISECONDS = 200 /* how soon a signal is noticed */
};

/* Stops after a click or an Enter, so that each gets a frame in which to land. */
static bool handle_events(sq_game *game, bool wait) {
    SDL_Event event;
    bool any = false;
    const sq_screen screen = game->screens.front;
    while (
        !game->ui.released && !game->ui.entered && game->screens.front == screen &&
        (wait && !any ? SDL_WaitEventTimeout(&event, IDLE_MILLISECONDS) : SDL_PollEvent(&event))) {
        sq_handle_event(game, &event);
        any = true;
    }
    return any;
}

static void continue_export(sq_game *game) {
    const sq_export_status status = sq_continue_export(&game->export, &game->messages);
    game->transport.marked = game->transport.marked && status != SQ_EXPORT_SAVED;
    game->screens.front = status == SQ_EXPORT_RUNNING ? SQ_SCREEN_EXPORT : SQ_SCREEN_PLAY;
}

/* Vsync may be promised and not kept. Returns when the next frame is due. */
static double limit_frame_rate(const sq_game *game, double due) {
    const double frame = sq_display_frame_seconds(&game->display);
    const double now = sq_seconds_now();
    if (due - now > 0.001) {
        SDL_Delay((uint32_t)(1000.0 * (due - now)));
    }
    return fmax(due, now - frame) + frame;
}

/* Returns whether the picture has changed. */
static bool live_on(sq_game *game, double elapsed, bool flowing) {
    const bool exporting = game->screens.front == SQ_SCREEN_EXPORT;
    if (flowing && !game->minimised) {
        sq_pass_time(game, elapsed);
        game->frame_seconds += SMOOTHING * (elapsed - game->frame_seconds);
    }
    if (!game->input.panning) {
        sq_follow_player(&game->viewport, sq_source_scene(game->level.source), fmin(elapsed, 0.1));
    }
    if (exporting) {
        continue_export(game);
    }
    if (!game->editor.tools.pressed) {
        sq_autosave_if_due(&game->level.autosave, game->level.source, &game->messages.notes);
    }
    const bool said = sq_update_messages(&game->messages);
    const bool sparkling = sq_age_effects(&game->feedback.effects, (float)fmin(elapsed, 0.05));
    return sq_expire_offer(&game->level.autosave) || flowing || exporting || said || sparkling;
}

static void run_loop(sq_game *game) {
    double last = sq_seconds_now();
    double due = last;
    for (bool changed = true; !game->quitting && !sq_interrupted();) {
        const bool flowing = sq_time_flows(game);
        changed =
            handle_events(game, !flowing && !changed && game->screens.front != SQ_SCREEN_EXPORT) ||
            changed;
        const double now = sq_seconds_now();
        changed = live_on(game, now - last, flowing) || changed;
        last = now;
        if (game->minimised) {
            changed = game->ui.released = game->ui.entered = false;
        } else if (changed) {
            const bool sparkling = sq_age_effects(&game->feedback.effects, 0.0f);
            changed = sq_show_frame(game) || sparkling;
            due = limit_frame_rate(game, due);
        }
    }
}

static bool open_window(sq_game *game, const sq_options *options) {
    if (!(options->file
              ? sq_enter_level(game, sq_load_named(&game->level, options->file, &game->messages))
              : sq_enter_level(game, sq_load_stock(&game->level, 0, &game->messages))) ||
        !sq_open_display(&game->display, options->width, options->height, &game->messages.notes)) {
        return false;
    }
    game->ui.scale = sq_display_scale(&game->display, game->settings.preferences.ui_scale);
    game->ui.fonts = sq_open_fonts(game->ui.scale, &game->messages.notes);
    if (!game->ui.fonts ||
        (options->record &&
         !sq_start_recording(game->level.source, options->record, &game->messages.notes))) {
        return false;
    }
    if (options->record) {
        sq_say(&game->messages, "Recording to %s", options->record);
    }
    sq_open_feedback(&game->feedback, &game->settings.preferences);
    (void)SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
    sq_find_offer(&game->level.autosave);
    sq_fit_view(game);
    game->input.pointer = sq_scale(game->viewport.camera.size, 0.5f);
    return true;
}

void sq_free_game(sq_game *game) {
    if (game->screens.front == SQ_SCREEN_EXPORT) {
        sq_cancel_export(&game->export, &game->messages.notes);
    }
    sq_free_level(&game->level);
    sq_close_feedback(&game->feedback);
    sq_close_fonts(game->ui.fonts);
    sq_close_display(&game->display);
    sq_free_painter(&game->painter);
    sq_free_draw_list(&game->list);
    sq_free_tools(&game->editor.tools);
    sq_free_screens(&game->screens);

    free(game->ui.panels.items);
    free(game);
}

sq_exit_status sq_play_in_window(const sq_options *options, const sq_workers *workers,
                                 sq_notes *notes) {
    uint32_t overlays = 0;
    if (options->overlays && !sq_parse_overlays(options->overlays, &overlays, notes)) {
        return SQ_EXIT_USAGE;
    }
    sq_game *game = sq_allocate(1, sizeof *game);
    game->level.workers = workers;
    game->level.no_sleep = options->no_sleep;
    game->transport.clock = sq_start_clock();
    game->ui.pointer = sq_v(-1.0f, -1.0f);
    game->frame_seconds = 1.0 / 60.0;
    sq_load_settings(&game->settings, options->overlays ? &overlays : NULL, &game->messages.notes);
    sq_defer_interrupts();
    bool done = open_window(game, options);
    if (done) {
        run_loop(game);
        sq_autosave_now(&game->level.autosave, game->level.source, &game->messages.notes);
        done = sq_stop_recording(game->level.source, &game->messages.notes);
    }
    *notes = game->messages.notes;
    sq_free_game(game);
    return done ? SQ_EXIT_DONE : SQ_EXIT_FAILED;
}
