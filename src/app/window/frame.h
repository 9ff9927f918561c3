/* The game as its host sees it: open, run one frame at a time, close. A frame never waits or
 * sleeps, so the host may be a loop, as in window.c, or a browser's frame callback. */
#pragma once

#include "app/options.h"

#include <squidge.h>

typedef struct sq_game sq_game;

/* What the host should do before the next frame. */
typedef enum sq_frame_result {
    SQ_FRAME_DRAWN, /* wait until the display wants another */
    SQ_FRAME_BUSY,  /* nothing: work is left, and there is no new picture yet */
    SQ_FRAME_IDLE,  /* it may wait a short while for an event, which it must leave in the queue */
    SQ_FRAME_QUIT   /* close the game */
} sq_frame_result;

/* NULL if it fails. `overlays` may be NULL, for those of the settings. The workers are lent. */
sq_game *sq_open_game(const sq_options *options, const uint32_t *overlays,
                      const sq_workers *workers, sq_notes *notes);

/* Handles the events that are waiting, runs the ticks that are due, and draws if anything changed.
 */
sq_frame_result sq_run_frame(sq_game *game);

/* Of the display that the window is on. */
double sq_refresh_seconds(const sq_game *game);

/* Autosaves, and frees the game. Returns false if a recording could not be finished. */
bool sq_close_game(sq_game *game, sq_notes *notes);
