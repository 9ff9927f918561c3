#include "app/source.h"

#include "app/stock_scenes.h"
#include "formats/world_2d.h"
#include "io/files.h"

#include <limits.h>
#include <string.h>

bool sq_open_job(const sq_import *job, sq_opened *opened) {
    if (job->type == SQ_NOT_FOREIGN) {
        return sq_open_contents(job->path, &job->contents, opened, job->notes);
    }
    *opened = (sq_opened){0};
    const bool imported = sq_import_scene(job, &opened->scene);
    opened->ops = sq_ops_for_scene(&opened->scene);
    return imported;
}

bool sq_read_named_file(const char *name, sq_import *job, sq_notes *notes) {
    if (sq_open_import(job, name, (sq_import_options){0}, notes)) {
        return true;
    }
    return strpbrk(name, "./")
               ? false
               : sq_fail(notes, "%s; nor is it a scene that 'squidge list' names", notes->error);
}

bool sq_open_named(const char *name, sq_opened *opened, sq_notes *notes) {
    *opened = (sq_opened){0};
    const sq_stock_scene *stock = sq_find_stock_scene(name);
    if (stock) {
        return sq_open_stock_scene(stock, opened, notes);
    }
    sq_import job;
    if (!sq_read_named_file(name, &job, notes)) {
        return false;
    }
    const bool read = sq_open_job(&job, opened);
    free(job.contents.bytes);
    return read;
}

/* The window saves the replay of a best time in the tick that wins. The file has no state there, so
 * with other physics only its folder tells of the win. */
static bool is_best_time(const char *path) {
    const char *file = sq_file_name(path);
    char among_bests[PATH_MAX];
    return snprintf(among_bests, sizeof among_bests, "%.*s../../squidge/best/%s",
                    (int)(file - path), path, file) < PATH_MAX &&
           sq_same_file(path, among_bests);
}

static bool start_review(sq_source *source, sq_notes *notes) {
    source->reviewing = true;
    const bool started = sq_start_playback(&source->playback, &source->session.history,
                                           source->session.ops, source->name, notes);
    source->playback.workers = source->session.workers;
    return started;
}

bool sq_start_source(sq_source *source, const char *name, sq_opened *opened,
                     const sq_workers *workers, sq_notes *notes) {
    *source = (sq_source){.name = sq_duplicate(name, strlen(name) + 1, 1),
                          .session = sq_start_session(opened->scene, opened->ops),
                          .from_file = sq_is_replay(opened)};
    source->session.history = opened->history;
    source->session.history.ends_in_win = source->from_file && is_best_time(name);
    source->session.workers = workers;
    *opened = (sq_opened){0};
    const uint32_t version = source->session.history.simulation_version;
    if (source->from_file && version != SQ_SIMULATION_VERSION) {
        sq_warn(notes,
                "approximate replay: %s was recorded with simulation version %u, and this is %d",
                name, version, SQ_SIMULATION_VERSION);
    }
    return !source->from_file || start_review(source, notes);
}

bool sq_open_source(sq_source *source, const char *name, const sq_workers *workers,
                    sq_notes *notes) {
    *source = (sq_source){0};
    sq_opened opened;
    const bool started = sq_open_named(name, &opened, notes) &&
                         sq_start_source(source, name, &opened, workers, notes);
    sq_free_opened(&opened);
    return started;
}

void sq_close_source(sq_source *source) {
    sq_end_playback(&source->playback);
    sq_end_session(&source->session);
    free(source->name);
    *source = (sq_source){0};
}

static void end_review_at_present(sq_source *source) {
    if (!source->from_file && sq_source_finished(source)) {
        sq_end_playback(&source->playback);
        source->reviewing = false;
    }
}

void sq_advance_source(sq_source *source, sq_notes *notes) {
    if (source->reviewing) {
        sq_playback_tick(&source->playback, notes);
        end_review_at_present(source);
    } else {
        sq_session_tick(&source->session, notes);
    }
    if (sq_source_ops(source) == &sq_world_2d && !sq_source_seeking(source)) {
        sq_watch_liquid_limit(&source->liquid_limit, sq_source_scene(source), notes);
    }
}

void sq_begin_source_seek(sq_source *source, uint64_t tick, bool by_steps, sq_notes *notes) {
    const uint64_t first = sq_first_tick(&source->session.history);
    const uint64_t wanted = tick > first ? tick : first;
    if (wanted == sq_source_tick(source) || (!source->reviewing && wanted > source->session.tick)) {
        return;
    }
    if (!source->reviewing) {
        sq_session_mark(&source->session);
        (void)start_review(source, notes);
    }
    (by_steps ? sq_begin_rewind : sq_begin_seek)(&source->playback, wanted, notes);
    end_review_at_present(source);
}

void sq_seek_source(sq_source *source, uint64_t tick, bool by_steps, sq_notes *notes) {
    sq_begin_source_seek(source, tick, by_steps, notes);
    while (sq_source_seeking(source)) {
        sq_advance_source(source, notes);
    }
}

const sq_history *sq_whole_history(sq_source *source) {
    if (!source->reviewing) {
        sq_session_mark(&source->session);
    }
    return &source->session.history;
}

void sq_take_over(sq_source *source) {
    if (source->reviewing) {
        sq_session_remember(&source->session, SQ_HISTORY_BYTES);
        sq_session_take_over(&source->session, &source->playback);
        source->reviewing = source->from_file = source->session.history.ends_in_win = false;
    }
}

bool sq_start_recording(sq_source *source, const char *path, sq_notes *notes) {
    if (source->from_file) {
        return sq_fail(notes, "%s: this is a replay already; only a scene can be recorded",
                       source->name);
    }
    if (!sq_open_recorder(&source->recorder, path, notes)) {
        return false;
    }
    sq_session_listen(&source->session, sq_recorder_listener(&source->recorder));
    return true;
}

bool sq_stop_recording(sq_source *source, sq_notes *notes) {
    if (!source->recorder.stream) {
        return true;
    }
    sq_session_stop_listening(&source->session);
    return sq_close_recorder(&source->recorder, notes);
}

bool sq_save_source(const sq_source *source, const char *path, sq_notes *notes) {
    if (source->reviewing) {
        return source->session.ops->save(path, &source->playback.scene, notes);
    }
    const sq_scene remainder = sq_session_remainder(&source->session);
    const bool saved = source->session.ops->save(path, &remainder, notes);
    free(remainder.script.items);
    return saved;
}

uint64_t sq_ticks_in(double seconds) {
    return (uint64_t)round(seconds * SQ_TICKS_PER_SECOND);
}
