/* A live run: the one door through which commands reach the world, and where they are logged. */
#pragma once

#include "play/playback.h"
#include "play/undo.h"

/* Gets each record as it happens. The record is only lent. */
typedef struct sq_listener {
    void (*hear)(void *context, const sq_record *record);
    void *context;
} sq_listener;

typedef struct sq_session {
    sq_scene scene;
    uint64_t tick;
    uint64_t script_start; /* the tick that is time zero for the script */
    uint32_t next_cue;
    const sq_world_ops *ops;
    const sq_workers *workers; /* lent; may be NULL */
    sq_listener listener;
    uint64_t last_keyframe;
    sq_trail trail;
    sq_history history;   /* its own past, if it remembers */
    size_t history_bytes; /* the budget; 0 if it does not */
    sq_undo undo;
    sq_assets *assets; /* of the last state that it stored */
    uint32_t changes;  /* counts up with every command or jump that edits the scene */
} sq_session;

/* Takes over the scene. */
sq_session sq_start_session(sq_scene scene, const sq_world_ops *ops);
void sq_end_session(sq_session *session);

/* From now on it keeps its history, so that it can be rewound. */
void sq_session_remember(sq_session *session, size_t most_bytes);

/* Brings the history up to this very tick, before it is played or saved. */
void sq_session_mark(sq_session *session);

/* Goes on from where a playback of its history has got to, and forgets what came after. */
void sq_session_take_over(sq_session *session, sq_playback *playback);

/* Call before a change, or a gesture of many, that should undo as one. */
void sq_session_checkpoint(sq_session *session);
/* Redoes with `forward`. False if there is no such step. */
bool sq_session_undo(sq_session *session, bool forward);

/* For a change that no command can hold, such as an import: the log carries the whole new state.
 * It takes over an edited copy of the scene, and the script goes on. */
void sq_session_swap_state(sq_session *session, sq_scene state);

/* The listener first hears the present state. */
void sq_session_listen(sq_session *session, sq_listener listener);
/* The listener last hears the present hash. */
void sq_session_stop_listening(sq_session *session);

/* Returns false if the world refused, with the reason in the scene's `refusal`. */
bool sq_session_do(sq_session *session, const sq_command *command);

/* The same, as a step that can be undone. */
bool sq_session_edit(sq_session *session, const sq_command *command);

/* Applies what the script has for now, then simulates one tick. */
void sq_session_tick(sq_session *session, sq_notes *notes);

/* Takes over another scene, and starts its script. */
void sq_session_replace(sq_session *session, sq_scene scene);

/* The scene from now on: the same world, with the rest of the script. Free only the script. */
sq_scene sq_session_remainder(const sq_session *session);
