/* A GIF of a stretch of the history, made a little in each frame. */
#pragma once

#include "app/dimension/viewport.h"
#include "app/source.h"
#include "app/studio.h"
#include "app/window/messages.h"
#include "app/window/places.h"
#include "formats/movie.h"

typedef struct sq_gif_options {
    uint64_t from, to; /* ticks, in either order; what the history lacks is left out */
    sq_easel *easel;   /* lent until the job is over */
    const sq_viewport *viewport;
    sq_vec2 stage; /* px: the part of the window to show, from its top left */
    uint32_t overlays;
    bool color_blind;
} sq_gif_options;

typedef struct sq_gif_export {
    sq_place place;
    sq_movie movie;
    sq_studio studio;
    sq_playback playback;
    uint64_t first, next, last; /* ticks */
    bool failed;                /* to draw a frame */
} sq_gif_export;

typedef enum sq_export_status {
    SQ_EXPORT_RUNNING,
    SQ_EXPORT_SAVED,
    SQ_EXPORT_FAILED
} sq_export_status;

/* The job must stay put, and the source unchanged, until it is over or cancelled. */
bool sq_start_export(sq_gif_export *job, sq_source *source, const sq_gif_options *options,
                     sq_messages *messages);
sq_export_status sq_continue_export(sq_gif_export *job, sq_messages *messages);
void sq_cancel_export(sq_gif_export *job, sq_notes *notes);

/* From 0 to 1. */
float sq_export_progress(const sq_gif_export *job);
