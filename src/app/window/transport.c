/* Time in the window: ticking, pausing and rewinding. */
#include "app/console.h"
#include "app/window/best_times.h"
#include "app/window/capture.h"
#include "app/window/game.h"

#define TICK_BUDGET 0.025 /* s of a frame; past it time slows, and the window stays alive */
#define SMOOTHING 0.05
#define SLOW_SPEED 0.2
#define FASTEST_REWIND 6.0 /* times the speed of play, reached by holding on */

static void report_trouble(sq_game *game, bool had_diverged) {
    const sq_source *source = game->level.source;
    if (source->playback.broken) {
        sq_say_error(&game->messages);
    } else if (source->playback.diverged && !had_diverged &&
               !sq_playback_approximate(&source->playback)) {
        sq_say(
            &game->messages,
            "The simulation differs from the recording; it is put back on course at each keyframe");
    } else if (source->recorder.error) {
        sq_end_recording(game->level.source, &game->messages);
    }
}

void sq_game_tick(sq_game *game) {
    sq_source *source = game->level.source;
    const bool live = !source->reviewing;
    if (live) {
        const sq_pointing pointing = sq_game_pointing(game);
        sq_send_input(&game->editor, &game->input, sq_is_playing(&game->screens), &pointing);
    }
    const bool had_diverged = source->playback.diverged;
    const bool had_won = sq_source_scene(source)->challenge.won;
    const double start = sq_seconds_now();
    sq_advance_source(source, &game->messages.notes);
    game->tick_seconds += SMOOTHING * (sq_seconds_now() - start - game->tick_seconds);
    game->paused = game->paused || sq_source_finished(source);

    const sq_scene *scene = sq_source_scene(source);
    sq_play_impacts(&game->feedback, scene->world);
    sq_sample_gauge(&game->gauge, scene);
    sq_play_events(&game->feedback, sq_source_scene(game->level.source)->world);
    report_trouble(game, had_diverged);
    if (live && scene->challenge.won && !had_won) {
        sq_show_screen(game, SQ_SCREEN_VICTORY);
        game->screens.victory = sq_record_win(&game->level, &game->settings, &game->messages.notes);
        sq_play_fanfare(&game->feedback, scene->challenge.goal);
    }
}

static bool is_rewinding(const sq_game *game) {
    return sq_is_playing(&game->screens) &&
           (game->input.held[SQ_ACT_REWIND] || game->rewind_button);
}

static bool is_held_up(const sq_game *game) {
    const bool scrubbing = game->ui.down && game->level.source->reviewing;
    return game->paused || sq_screen_stops_time(&game->screens) || scrubbing ||
           sq_tool_holds_time(&game->editor.tools);
}

bool sq_time_flows(const sq_game *game) {
    return !game->minimised && (!is_held_up(game) || is_rewinding(game) || game->rewound > 0.0);
}

static void step_back(sq_game *game, uint64_t ticks) {
    const uint64_t now = sq_source_tick(game->level.source);
    sq_seek_game(game, now > ticks ? now - ticks : 0, true);
}

void sq_pass_time(sq_game *game, double seconds) {
    if (is_rewinding(game)) {
        game->rewound += seconds + 1e-9;
        const double speed = game->clock.speed * fmin(1.0 + 0.8 * game->rewound, FASTEST_REWIND);
        step_back(game, (uint64_t)ceil(fmin(seconds, 0.1) * speed * SQ_TICKS_PER_SECOND - 0.1));
        return;
    }
    if (game->rewound > 0.0 && !game->level.source->from_file && !game->paused) {
        sq_go_live(game);
    }
    game->rewound = 0.0;
    const double deadline = sq_seconds_now() + TICK_BUDGET;
    sq_clock_add(&game->clock, is_held_up(game) ? 0.0 : seconds);
    while (!is_held_up(game) && sq_seconds_now() < deadline && sq_clock_take_tick(&game->clock)) {
        sq_game_tick(game);
    }
    sq_clock_settle(&game->clock);
}

static double next_speed(double speed, bool faster) {
    static const double speeds[] = {0.1, SLOW_SPEED, 0.5, 1.0, 2.0, 4.0, 8.0};
    uint32_t place = 0;
    while (speeds[place] < speed) {
        place++;
    }
    return speeds[faster ? place + (place + 1 < SQ_COUNT_OF(speeds)) : place - (place > 0)];
}

static void reset(sq_game *game) {
    if (game->level.source->from_file) {
        sq_end_drag(game);
        sq_seek_game(game, 0, false);
        game->paused = false;
    } else {
        sq_restart_game(game);
    }
}

void sq_control_time(sq_game *game, sq_action action) {
    switch (action) {
    case SQ_ACT_PAUSE:
        game->paused = !game->paused;
        if (sq_source_finished(game->level.source)) {
            reset(game);
        }
        break;
    case SQ_ACT_STEP:
        game->paused = true;
        sq_game_tick(game);
        break;
    case SQ_ACT_STEP_BACK:
        game->paused = true;
        step_back(game, 1);
        break;
    case SQ_ACT_SLOW:
        game->clock.speed = game->clock.speed == 1.0 ? SLOW_SPEED : 1.0;
        break;
    case SQ_ACT_SLOWER:
    case SQ_ACT_FASTER:
        game->clock.speed = next_speed(game->clock.speed, action == SQ_ACT_FASTER);
        break;
    case SQ_ACT_TAKE_OVER:
        sq_go_live(game);
        break;
    case SQ_ACT_RESET:
        reset(game);
        break;
    case SQ_ACT_MARK:
        game->marked = !game->marked;
        game->mark = sq_source_tick(game->level.source);
        break;
    default:
        break;
    }
}
