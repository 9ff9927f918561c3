#include "app/window/update.h"

#include "app/console.h"
#include "app/window/best_times.h"
#include "app/window/capture.h"

#define TICK_BUDGET 0.025 /* s of a frame; past it time slows, and the window stays alive */
#define SMOOTHING 0.05

void sq_continue_seek(sq_game *game) {
    sq_source *source = game->level.source;
    const double deadline = sq_seconds_now() + TICK_BUDGET;
    for (bool in_time = true; in_time && sq_source_seeking(source);
         in_time = sq_seconds_now() < deadline) {
        sq_advance_source(source, &game->messages.notes);
    }
    sq_skip_events(&game->feedback, sq_source_scene(source));
}

void sq_seek_game(sq_game *game, uint64_t tick, bool by_steps) {
    if (game->editor.tools.pressed) {
        sq_end_drag(game);
    }
    if (tick != sq_source_tick(game->level.source)) {
        sq_begin_source_seek(game->level.source, tick, by_steps, &game->messages.notes);
        game->gauge.count = game->gauge.energy_count = 0;
        sq_continue_seek(game);
    }
}

void sq_go_live(sq_game *game) {
    game->editor.loose_hand |= game->level.source->reviewing;
    game->transport.paused = game->transport.paused && !sq_source_finished(game->level.source);
    sq_take_over(game->level.source);
}

bool sq_ensure_live(sq_game *game) {
    if (game->level.source->from_file) {
        sq_say(&game->messages, "This is a replay. Press %s to take over from here.",
               sq_key_for(&game->settings.keymap, SQ_ACT_TAKE_OVER));
        return false;
    }
    sq_go_live(game);
    return true;
}

static void report_trouble(sq_game *game, bool had_diverged) {
    const sq_source *source = game->level.source;
    if (source->playback.broken) {
        sq_say_error(&game->messages);
    } else if (source->playback.diverged && !had_diverged &&
               !sq_playback_approximate(&source->playback)) {
        sq_say(&game->messages,
               "The simulation differs from the recording; it is steered to each keyframe");
    } else if (source->recorder.error) {
        sq_end_recording(game->level.source, &game->messages);
    }
}

void sq_game_tick(sq_game *game) {
    sq_source *source = game->level.source;
    const bool live = !source->reviewing;
    if (game->editor.loose_hand && live) {
        sq_forget_liquid(&game->feedback.liquid);
    }
    if (live) {
        const sq_pointing pointing = sq_game_pointing(game);
        sq_send_input(&game->editor, &game->input, sq_is_playing(&game->screens), &pointing);
    }
    const bool had_diverged = source->playback.diverged;
    const bool had_won = sq_source_scene(source)->challenge.won;
    const double start = sq_seconds_now();
    sq_advance_source(source, &game->messages.notes);
    game->pacing.tick_seconds += SMOOTHING * (sq_seconds_now() - start - game->pacing.tick_seconds);
    game->transport.paused = game->transport.paused || sq_source_finished(source);

    const sq_scene *scene = sq_source_scene(source);
    sq_play_impacts(&game->feedback, scene);
    sq_sample_gauge(&game->gauge, scene);
    sq_play_events(&game->feedback, scene);
    report_trouble(game, had_diverged);
    if (live && scene->challenge.won && !had_won) {
        sq_show_screen(game, SQ_SCREEN_VICTORY);
        game->screens.victory = sq_record_win(&game->level, &game->settings, &game->messages.notes);
        sq_play_fanfare(&game->feedback, scene->challenge.goal);
    }
}

static bool is_rewinding(const sq_game *game) {
    return sq_is_playing(&game->screens) &&
           (game->input.held[SQ_ACT_REWIND] || game->transport.rewind_button);
}

static bool is_held_up(const sq_game *game) {
    const bool scrubbing = game->ui.down && game->level.source->reviewing;
    return game->transport.paused || sq_screen_stops_time(&game->screens) || scrubbing ||
           sq_tool_holds_time(&game->editor.tools);
}

bool sq_time_flows(const sq_game *game) {
    return !game->pacing.minimised &&
           (!is_held_up(game) || is_rewinding(game) || game->transport.rewound > 0.0);
}

void sq_step_back(sq_game *game, uint64_t ticks) {
    const uint64_t now = sq_source_tick(game->level.source);
    sq_seek_game(game, now > ticks ? now - ticks : 0, true);
}

static void pass_time(sq_game *game, double seconds) {
    if (is_rewinding(game)) {
        sq_step_back(game, sq_wind_back(&game->transport, seconds));
        return;
    }
    if (game->transport.rewound > 0.0 && !game->level.source->from_file &&
        !game->transport.paused) {
        sq_go_live(game);
    }
    game->transport.rewound = 0.0;
    const double deadline = sq_seconds_now() + TICK_BUDGET;
    sq_clock_add(&game->transport.clock, is_held_up(game) ? 0.0 : seconds);
    while (!is_held_up(game) && sq_seconds_now() < deadline &&
           sq_clock_take_tick(&game->transport.clock)) {
        sq_game_tick(game);
    }
    sq_clock_settle(&game->transport.clock);
}

static void continue_export(sq_game *game) {
    const sq_export_status status = sq_continue_export(&game->export, &game->messages);
    game->transport.marked = game->transport.marked && status != SQ_EXPORT_SAVED;
    game->screens.front = status == SQ_EXPORT_RUNNING ? SQ_SCREEN_EXPORT : SQ_SCREEN_PLAY;
}

bool sq_update_game(sq_game *game, double seconds, bool flowed) {
    if (flowed && !game->pacing.minimised && !sq_source_seeking(game->level.source)) {
        pass_time(game, seconds);
        game->pacing.frame_seconds += SMOOTHING * (seconds - game->pacing.frame_seconds);
    }
    if (sq_source_seeking(game->level.source)) {
        return true;
    }
    const bool exporting = game->screens.front == SQ_SCREEN_EXPORT;
    if (exporting) {
        continue_export(game);
    }
    game->viewport.rig->adjust(&game->viewport, sq_game_scene(game), fmin(seconds, 0.1),
                               game->input.looking);
    if (!game->editor.tools.pressed) {
        sq_autosave_if_due(&game->level.autosave, game->level.source, &game->messages.notes);
    }
    const bool said = sq_update_messages(&game->messages);
    const bool offer_ended = sq_expire_offer(&game->level.autosave);
    const bool sparkling = sq_age_effects(&game->feedback.effects, (float)fmin(seconds, 0.05));
    return flowed || exporting || said || offer_ended || sparkling;
}
