/* Plays a history, and checks the simulation against it. */
#pragma once

#include "play/course.h"

/* A copy of the world from a moment ago. */
typedef struct sq_footprint {
    uint64_t tick;
    uint32_t next_record;
    sq_scene scene;
    sq_runs runs; /* if it is on a course */
} sq_footprint;

typedef struct sq_playback {
    const sq_history *history;
    const sq_world_ops *ops;
    const sq_workers *workers; /* lent; may be NULL */
    const char *name;          /* of the file, for messages */
    sq_scene scene;
    uint64_t tick;
    uint32_t next_record;
    sq_trail trail;
    uint64_t target;                   /* the tick that a seek is on its way to */
    SQ_ARRAY(sq_footprint) footprints; /* rising; left while rewinding, to step back onto */
    uint64_t stride, next_footprint;   /* ticks; with a stride of 0 this seek leaves none */
    bool check_keyframes; /* also load each one, to prove that it holds the same state */
    bool diverged;        /* from then on, it is steered to each keyframe */
    uint64_t first_bad_tick;
    sq_course course;      /* to the next keyframe, if it is approximate or has diverged */
    sq_runs runs;          /* along that */
    sq_course next_course; /* rehearsed a little in each tick, so that none takes long */
    bool broken;           /* a stored state could not be read, and the notes say why */
} sq_playback;

/* The history and the name are only lent. */
bool sq_start_playback(sq_playback *playback, const sq_history *history, const sq_world_ops *ops,
                       const char *name, sq_notes *notes);
void sq_end_playback(sq_playback *playback);

static inline bool sq_playback_finished(const sq_playback *playback) {
    return playback->broken || playback->next_record == playback->history->records.count;
}

/* It was recorded with other physics, so it is steered from keyframe to keyframe. */
static inline bool sq_playback_approximate(const sq_playback *playback) {
    return playback->history->simulation_version != SQ_SIMULATION_VERSION;
}

/* Simulates one tick and applies the records that follow it. A seek may rehearse one instead. */
void sq_playback_tick(sq_playback *playback, sq_notes *notes);

/* A seek goes to the tick, or as near as the history reaches. It starts from the last state stored
 * before it, and the caller ticks for as long as it is seeking, over as many frames as it likes. */
void sq_begin_seek(sq_playback *playback, uint64_t tick, sq_notes *notes);

/* The same, for many small steps backward: they share the cost of one seek. */
void sq_begin_rewind(sq_playback *playback, uint64_t tick, sq_notes *notes);

static inline bool sq_playback_seeking(const sq_playback *playback) {
    return playback->tick < playback->target && !sq_playback_finished(playback);
}

/* Each goes all the way at once. */
void sq_playback_seek(sq_playback *playback, uint64_t tick, sq_notes *notes);
void sq_playback_rewind(sq_playback *playback, uint64_t tick, sq_notes *notes);
