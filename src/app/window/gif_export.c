#include "app/window/gif_export.h"

#include "app/console.h"

#define WIDEST_GIF 800.0f  /* px */
#define EXPORT_BUDGET 0.04 /* s of a frame */

/* What the stage shows, at a size that suits a GIF. */
static sq_studio open_studio(const sq_scene *scene, const sq_gif_options *options) {
    const sq_vec2 stage = options->stage;
    const sq_vec2 size =
        sq_scale(stage, sq_min(WIDEST_GIF / sq_box_longer_side((sq_box){.max = stage}), 1.0f));
    const sq_vec2 whole = sq_v(roundf(size.x), roundf(size.y));
    sq_studio studio = sq_open_studio(options->easel, scene, whole, options->overlays);
    studio.viewport = *options->viewport;
    studio.viewport.rig->crop(&studio.viewport, stage, whole);
    studio.view.show_cursor = true;
    studio.view.color_blind = options->color_blind;
    return studio;
}

static bool close_export(sq_gif_export *job, bool keep, sq_notes *notes) {
    sq_end_playback(&job->playback);
    sq_close_studio(&job->studio);
    return sq_close_movie(&job->movie, keep, notes);
}

void sq_cancel_export(sq_gif_export *job, sq_notes *notes) {
    (void)close_export(job, false, notes);
}

bool sq_start_export(sq_gif_export *job, sq_source *source, const sq_gif_options *options,
                     sq_messages *messages) {
    const sq_history *history = sq_whole_history(source);
    const uint64_t earlier = options->from < options->to ? options->from : options->to;
    const uint64_t later = options->from < options->to ? options->to : options->from;
    job->first = job->next = earlier > sq_first_tick(history) ? earlier : sq_first_tick(history);
    job->last = later < sq_last_tick(history) ? later : sq_last_tick(history);
    job->place = sq_new_place("gif");
    if (!sq_open_movie(&job->movie, job->place.path, &messages->notes)) {
        sq_say_error(messages);
        return false;
    }
    job->studio = open_studio(sq_source_scene(source), options);
    if (!sq_start_playback(&job->playback, history, sq_source_ops(source), source->name,
                           &messages->notes)) {
        sq_cancel_export(job, &messages->notes);
        return false;
    }
    sq_begin_seek(&job->playback, job->next, &messages->notes);
    return true;
}

/* Returns whether there are more to add. */
static bool add_frame(sq_gif_export *job, sq_notes *notes) {
    const sq_image *frame = sq_shoot(&job->studio, &job->playback.scene, job->next, notes);
    job->failed = !frame;
    job->next += SQ_MOVIE_FRAME_TICKS;
    return frame && sq_add_movie_frame(&job->movie, frame) && job->next <= job->last;
}

sq_export_status sq_continue_export(sq_gif_export *job, sq_messages *messages) {
    const double deadline = sq_seconds_now() + EXPORT_BUDGET;
    do {
        if (sq_playback_seeking(&job->playback)) {
            sq_playback_tick(&job->playback, &messages->notes);
        } else if (add_frame(job, &messages->notes)) {
            sq_begin_seek(&job->playback, job->next, &messages->notes);
        } else {
            const bool saved = close_export(job, !job->failed, &messages->notes);
            sq_say_outcome(messages, saved, "Saved the GIF as", job->place.path);
            return saved ? SQ_EXPORT_SAVED : SQ_EXPORT_FAILED;
        }
    } while (sq_seconds_now() < deadline);
    return SQ_EXPORT_RUNNING;
}

float sq_export_progress(const sq_gif_export *job) {
    return (float)(job->next - job->first) / (float)(job->last - job->first + 1);
}
