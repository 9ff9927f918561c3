/* Replay files: JSON Lines, in one gzip member for each second.
 *
 * Each member has its own checksum and is on disk before the next begins, so a file that is cut
 * short or damaged is good up to that second. */
#pragma once

#include "play/session.h"

#include <stdio.h>

enum {
    SQ_REPLAY_VERSION = 2 /* the newest, which only a 3D run needs */
};

typedef struct sq_recorder {
    FILE *stream;
    char *path;
    sq_text pending;
    uint32_t simulation_version;
    uint64_t tick, last_state; /* in the file */
    uint64_t offset;           /* from the ticks of the file to those of the session */
    sq_assets *assets;         /* the last in the file */
    bool started;
    int error; /* errno of the first write that failed */
} sq_recorder;

bool sq_open_recorder(sq_recorder *recorder, const char *path, sq_notes *notes);
sq_listener sq_recorder_listener(sq_recorder *recorder);
bool sq_close_recorder(sq_recorder *recorder, sq_notes *notes);

/* A whole history at once, and atomically. */
bool sq_save_replay(const char *path, const sq_history *history, sq_notes *notes);

bool sq_looks_like_replay(const sq_text *contents);

/* A file that is cut short gives a warning. One that is damaged gives an error and false, and
 * leaves in `history` whatever came before the damage. Free the history in either case. */
bool sq_read_replay(const char *name, const sq_text *contents, sq_history *history,
                    sq_notes *notes);
