#include "app/window/frame.h"

#include "app/console.h"
#include "app/window/draw.h"
#include "app/window/events.h"
#include "app/window/keyboard.h"
#include "app/window/update.h"

static void free_game(sq_game *game) {
    if (game->screens.front == SQ_SCREEN_EXPORT) {
        sq_cancel_export(&game->export, &game->messages.notes);
    }
    sq_free_level(&game->level);
    sq_close_feedback(&game->feedback);
    sq_close_fonts(game->ui.fonts);
    sq_free_easel(&game->easel);
    sq_close_display(&game->display);
    sq_free_draw_list(&game->list);
    sq_free_tools(&game->editor.tools);
    sq_free_screens(&game->screens);
    free(game->ui.panels.items);
    free(game);
}

static bool open_parts(sq_game *game, const sq_options *options) {
    sq_notes *notes = &game->messages.notes;
    const bool loaded = options->file ? sq_load_named(&game->level, options->file, &game->messages)
                                      : sq_load_stock(&game->level, 0, &game->messages);
    if (!loaded || !sq_open_display(&game->display, options->width, options->height, notes) ||
        !sq_can_show(&game->level, game->level.source->name, sq_source_ops(game->level.source),
                     notes)) {
        return false;
    }
    const sq_layout layout = sq_read_layout();
    sq_set_layout(&game->settings.keymap, &layout);
    game->ui.scale = sq_display_scale(&game->display, game->settings.preferences.ui_scale);
    game->ui.fonts = sq_open_fonts(game->ui.scale, notes);
    if (!game->ui.fonts ||
        (options->record && !sq_start_recording(game->level.source, options->record, notes))) {
        return false;
    }
    if (options->record) {
        sq_say(&game->messages, "Recording to %s", options->record);
    }
    sq_open_feedback(&game->feedback, &game->settings.preferences);
    (void)SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
    sq_find_offer(&game->level.autosave);
    sq_enter_level(game);
    game->input.pointer = sq_scale(game->viewport.size, 0.5f);
    return true;
}

sq_game *sq_open_game(const sq_options *options, const uint32_t *overlays,
                      const sq_workers *workers, sq_notes *notes) {
    sq_game *game = sq_allocate(1, sizeof *game);
    game->level.workers = workers;
    game->level.easel = &game->easel;
    game->level.no_sleep = options->no_sleep;
    game->transport.clock = sq_start_clock();
    game->ui.pointer = sq_v(-1.0f, -1.0f);
    game->ui.keymap = game->messages.keymap = &game->settings.keymap;
    sq_load_settings(&game->settings, overlays, &game->messages.notes);
    if (!open_parts(game, options)) {
        *notes = game->messages.notes;
        free_game(game);
        return NULL;
    }
    game->pacing =
        (sq_pacing){.last_update = sq_seconds_now(), .frame_seconds = 1.0 / 60.0, .stale = true};
    return game;
}

bool sq_close_game(sq_game *game, sq_notes *notes) {
    while (sq_source_seeking(game->level.source)) {
        sq_continue_seek(game); /* the autosave is of the moment that was asked for */
    }
    sq_autosave_now(&game->level.autosave, game->level.source, &game->messages.notes);
    const bool finished = sq_stop_recording(game->level.source, &game->messages.notes);
    *notes = game->messages.notes;
    free_game(game);
    return finished;
}

static void take_input_and_update(sq_game *game) {
    /* Asked first, so that the time spent paused is not played once a key ends the pause. */
    const bool flowed = sq_time_flows(game);
    game->pacing.stale |= sq_handle_waiting_events(game);
    const double now = sq_seconds_now();
    game->pacing.stale |= sq_update_game(game, now - game->pacing.last_update, flowed);
    game->pacing.last_update = now;
}

/* Returns whether it did. */
static bool draw_if_stale(sq_game *game) {
    if (game->pacing.minimised) {
        game->pacing.stale = game->ui.released = game->ui.entered = false;
    }
    if (!game->pacing.stale) {
        return false;
    }
    const bool sparkling = sq_age_effects(&game->feedback.effects, 0.0f);
    game->pacing.stale = sq_draw_game(game) || sparkling;
    return true;
}

/* Until a seek arrives, events stay in the queue and the last picture stays up, so that nobody
 * sees or acts on the moments along its way. */
sq_frame_result sq_run_frame(sq_game *game) {
    if (sq_source_seeking(game->level.source)) {
        sq_continue_seek(game);
        game->pacing.stale = true;
    } else {
        take_input_and_update(game);
    }
    if (sq_source_seeking(game->level.source)) {
        return SQ_FRAME_BUSY;
    }
    const bool drawn = draw_if_stale(game);
    if (game->quitting) {
        return SQ_FRAME_QUIT;
    }
    if (drawn) {
        return SQ_FRAME_DRAWN;
    }
    return game->screens.front == SQ_SCREEN_EXPORT ? SQ_FRAME_BUSY : SQ_FRAME_IDLE;
}

double sq_refresh_seconds(const sq_game *game) {
    return sq_display_frame_seconds(&game->display);
}
