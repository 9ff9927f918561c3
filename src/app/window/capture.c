/* The files that the window makes to show to others: replays, pictures and GIFs. */
#include "app/console.h"
#include "app/renderer.h"
#include "app/window/game.h"
#include "formats/bitmap.h"
#include "view/raster.h"

#define WIDEST_GIF 800.0f  /* px */
#define EXPORT_BUDGET 0.04 /* s of a frame */
#define USUAL_SPAN ((uint64_t)5 * SQ_TICKS_PER_SECOND)

void sq_toggle_recording(sq_game *game) {
    sq_place place = sq_new_place("sqr");
    if (game->source->recorder.stream) {
        (void)snprintf(place.path, sizeof place.path, "%s", game->source->recorder.path);
        sq_say_outcome(&game->messages, sq_stop_recording(game->source, &game->messages.notes),
                       "Saved the replay as", place.path);
    } else if (sq_ensure_live(game)) {
        sq_say_outcome(&game->messages,
                       sq_start_recording(game->source, place.path, &game->messages.notes),
                       "Recording to", place.path);
    }
}

static const sq_history *whole_history(const sq_game *game) {
    if (!game->source->reviewing) {
        sq_session_mark(&game->source->session);
    }
    return &game->source->session.history;
}

void sq_save_clip(sq_game *game) {
    const sq_place place = sq_new_place("sqr");
    sq_say_outcome(&game->messages,
                   sq_save_replay(place.path, whole_history(game), &game->messages.notes),
                   "Saved the replay as", place.path);
}

void sq_save_screenshot(sq_game *game) {
    const sq_place place = sq_new_place("png");
    sq_image image = {0};
    sq_rasterise(&game->list, &image);
    sq_say_outcome(&game->messages, sq_save_png(place.path, &image, &game->messages.notes),
                   "Saved the picture as", place.path);
    free(image.pixels);
}

/* What the stage shows, at a size that suits a GIF. */
static sq_studio studio_for(const sq_game *game) {
    const sq_vec2 stage = sq_scale(sq_scene_area(game->ui.size).max, game->ui.scale);
    const sq_vec2 size =
        sq_scale(stage, sq_min(WIDEST_GIF / sq_box_longer_side((sq_box){.max = stage}), 1.0f));
    const sq_scene framed = {.view =
                                 sq_box_of(sq_to_world(&game->viewport.camera, sq_v(0.0f, 0.0f)),
                                           sq_to_world(&game->viewport.camera, stage))};
    sq_studio studio =
        sq_renderer_for(sq_source_ops(game->source))
            ->open_studio(&framed, sq_v(roundf(size.x), roundf(size.y)), game->settings.overlays);
    studio.view.show_cursor = true;
    studio.view.color_blind = game->settings.preferences.color_blind;
    return studio;
}

void sq_start_export(sq_game *game) {
    sq_export *job = &game->export;
    const sq_history *history = whole_history(game);
    const uint64_t now = sq_source_tick(game->source);
    const uint64_t other = game->marked ? game->mark : (now > USUAL_SPAN ? now - USUAL_SPAN : 0);
    const uint64_t earlier = other < now ? other : now;
    job->first = job->next = earlier > sq_first_tick(history) ? earlier : sq_first_tick(history);
    job->last = other + now - earlier < sq_last_tick(history) ? other + now - earlier
                                                              : sq_last_tick(history);
    job->place = sq_new_place("gif");
    if (!sq_open_movie(&job->movie, job->place.path, &game->messages.notes)) {
        sq_say_error(&game->messages);
        return;
    }
    job->studio = studio_for(game);
    sq_show_screen(game, SQ_SCREEN_EXPORT);
    if (!sq_start_playback(&job->playback, history, sq_source_ops(game->source), game->source->name,
                           &game->messages.notes)) {
        sq_end_export(game, false);
    }
}

void sq_continue_export(sq_game *game) {
    sq_export *job = &game->export;
    const double deadline = sq_seconds_now() + EXPORT_BUDGET;
    while (game->screen == SQ_SCREEN_EXPORT && sq_seconds_now() < deadline) {
        sq_playback_seek(&job->playback, job->next, &game->messages.notes);
        const bool written = sq_add_movie_frame(
            &job->movie, sq_renderer_for(job->playback.ops)
                             ->shoot(&job->studio, &job->playback.scene, job->next));
        job->next += SQ_MOVIE_FRAME_TICKS;
        if (!written || job->next > job->last) {
            sq_end_export(game, true);
        }
    }
}

void sq_end_export(sq_game *game, bool keep) {
    sq_export *job = &game->export;
    const bool kept = sq_close_movie(&job->movie, keep, &game->messages.notes);
    if (keep) {
        sq_say_outcome(&game->messages, kept, "Saved the GIF as", job->place.path);
    }
    game->marked = game->marked && !kept;
    sq_end_playback(&job->playback);
    sq_close_studio(&job->studio);
    game->screen = SQ_SCREEN_PLAY;
}
