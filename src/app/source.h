/* Where ticks come from: a live session, or a playback of its history. A replay file is a history
 * with no present yet. A source stays put in memory once opened, as its parts point at each other.
 */
#pragma once

#include "app/liquid_limit.h"
#include "formats/open.h"
#include "formats/replay.h"
#include "import/import.h"
#include "play/playback.h"

#define SQ_HISTORY_BYTES ((size_t)200 << 20u) /* rewinding may use 48 MB more */

typedef struct sq_source {
    char *name;
    sq_session session;
    sq_recorder recorder;
    sq_playback playback;
    sq_liquid_limit liquid_limit;
    bool reviewing; /* the playback is what counts */
    bool from_file; /* it is a replay that has not been taken over */
} sq_source;

/* A scene, a replay or a file to import; failing those, a stock scene of that name. Free the result
 * even on failure: a damaged replay leaves the part before the damage. */
bool sq_open_named(const char *name, sq_opened *opened, sq_notes *notes);
/* The same for a file that has been read already. */
bool sq_open_job(const sq_import *job, sq_opened *opened);
/* For a name that is no stock scene's. Free the job's contents if it succeeds. */
bool sq_read_named_file(const char *name, sq_import *job, sq_notes *notes);

/* Takes over what was opened, even if it fails. Close the source in either case. */
bool sq_start_source(sq_source *source, const char *name, sq_opened *opened,
                     const sq_workers *workers, sq_notes *notes);
bool sq_open_source(sq_source *source, const char *name, const sq_workers *workers,
                    sq_notes *notes);
void sq_close_source(sq_source *source);

static inline const sq_scene *sq_source_scene(const sq_source *source) {
    return source->reviewing ? &source->playback.scene : &source->session.scene;
}

static inline const sq_world_ops *sq_source_ops(const sq_source *source) {
    return source->session.ops;
}

static inline uint64_t sq_source_tick(const sq_source *source) {
    return source->reviewing ? source->playback.tick : source->session.tick;
}

static inline uint64_t sq_source_last_tick(const sq_source *source) {
    return source->from_file ? sq_last_tick(&source->session.history) : source->session.tick;
}

static inline bool sq_source_finished(const sq_source *source) {
    return source->reviewing && sq_playback_finished(&source->playback);
}

/* A review of its own past goes live again when it reaches the present. */
void sq_advance_source(sq_source *source, sq_notes *notes);

/* It must be a replay, or remember its history. `by_steps` suits many small steps backward. Advance
 * it for as long as it is seeking. */
void sq_begin_source_seek(sq_source *source, uint64_t tick, bool by_steps, sq_notes *notes);

static inline bool sq_source_seeking(const sq_source *source) {
    return source->reviewing && sq_playback_seeking(&source->playback);
}

/* Goes all the way at once. */
void sq_seek_source(sq_source *source, uint64_t tick, bool by_steps, sq_notes *notes);

/* Brought up to the present tick. */
const sq_history *sq_whole_history(sq_source *source);

/* Goes on live from the moment shown. */
void sq_take_over(sq_source *source);

bool sq_start_recording(sq_source *source, const char *path, sq_notes *notes);

/* Does nothing if there is no recording. */
bool sq_stop_recording(sq_source *source, sq_notes *notes);

/* Writes a scene that goes on from the moment shown. */
bool sq_save_source(const sq_source *source, const char *path, sq_notes *notes);

uint64_t sq_ticks_in(double seconds);
