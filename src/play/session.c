#include "play/session.h"

sq_session sq_start_session(sq_scene scene, const sq_world_ops *ops) {
    return (sq_session){.scene = scene, .ops = ops};
}

void sq_end_session(sq_session *session) {
    if (session->ops) {
        session->ops->free(&session->scene);
    }
    sq_free_history(&session->history);
    sq_free_undo(&session->undo);
    sq_swap_assets(&session->assets, NULL);
}

static sq_snapshot take_snapshot(sq_session *session) {
    return sq_take_snapshot(session->ops, &session->scene, &session->assets);
}

static bool is_logged(const sq_session *session) {
    return session->listener.hear || session->history_bytes > 0;
}

static void log_record(sq_session *session, sq_record record) {
    record.tick = session->tick;
    if (session->listener.hear) {
        session->listener.hear(session->listener.context, &record);
    }
    if (session->history_bytes > 0) {
        sq_keep_record(&session->history, &record);
    }
}

static void log_state(sq_session *session, sq_record_type type) {
    if (is_logged(session)) {
        const sq_snapshot state = take_snapshot(session);
        log_record(session, (sq_record){.type = type, .state = state});
        sq_free_snapshot(&state);
    }
    if (session->history_bytes > 0) {
        sq_trim_history(&session->history, session->history_bytes);
    }
    session->last_keyframe = session->tick;
}

void sq_session_mark(sq_session *session) {
    if (is_logged(session)) {
        log_record(session, (sq_record){.type = SQ_RECORD_HASH,
                                        .hash = session->ops->hash(&session->scene),
                                        .trail = &session->trail});
    }
    session->trail.count = 0;
}

void sq_session_remember(sq_session *session, size_t most_bytes) {
    session->history_bytes = most_bytes;
    if (session->history.records.count == 0) {
        session->history.simulation_version = SQ_SIMULATION_VERSION;
        log_state(session, SQ_RECORD_JUMP);
    }
}

void sq_session_listen(sq_session *session, sq_listener listener) {
    sq_session_mark(session);
    session->listener = listener;
    log_state(session, SQ_RECORD_KEYFRAME);
}

void sq_session_stop_listening(sq_session *session) {
    sq_session_mark(session);
    session->listener = (sq_listener){0};
}

bool sq_session_do(sq_session *session, const sq_command *command) {
    log_record(session, (sq_record){.type = SQ_RECORD_COMMAND, .command = *command});
    session->changes += command->verb > SQ_DO_RELEASE && command->verb != SQ_DO_STEER;
    return session->ops->apply(&session->scene, command);
}

static void log_jump(sq_session *session) {
    session->changes++;
    log_state(session, SQ_RECORD_JUMP);
}

void sq_session_swap_state(sq_session *session, sq_scene state) {
    sq_session_mark(session);
    sq_replace_state(session->ops, &session->scene, state);
    log_jump(session);
}

void sq_session_checkpoint(sq_session *session) {
    sq_push_undo(&session->undo, take_snapshot(session));
}

bool sq_session_edit(sq_session *session, const sq_command *command) {
    const sq_snapshot before = take_snapshot(session);
    const bool done = sq_session_do(session, command);
    if (done) {
        sq_push_undo(&session->undo, before);
    } else {
        sq_free_snapshot(&before);
    }
    return done;
}

bool sq_session_undo(sq_session *session, bool forward) {
    if ((forward ? session->undo.future.count : session->undo.past.count) == 0) {
        return false;
    }
    sq_session_mark(session);
    const sq_snapshot state = sq_trade_state(&session->undo, forward, take_snapshot(session));
    sq_notes notes = {0};
    const bool restored =
        sq_restore_snapshot(session->ops, &state, "undo", &session->scene, &notes);
    sq_free_snapshot(&state);
    log_jump(session);
    return restored;
}

/* The script goes on from the same moment, unless that is before the script began. */
static void rewind_script(sq_session *session) {
    const sq_script *script = &session->scene.script;
    session->next_cue = session->tick < session->script_start ? script->count : 0;
    while (session->next_cue < script->count &&
           session->script_start + script->items[session->next_cue].tick <= session->tick) {
        session->next_cue++;
    }
}

void sq_session_take_over(sq_session *session, sq_playback *playback) {
    /* A past that does not lead here, bit for bit, is no use. */
    const bool faithful = !playback->diverged && !sq_playback_approximate(playback);
    sq_cut_history(&session->history, faithful ? playback->next_record : 0);
    session->history.simulation_version = SQ_SIMULATION_VERSION;
    sq_replace_state(session->ops, &session->scene, playback->scene);
    playback->scene = (sq_scene){0};
    session->tick = playback->tick;
    session->trail.count = 0;
    rewind_script(session);
    sq_end_playback(playback);
    log_state(session, SQ_RECORD_JUMP);
}

/* Close together for a smooth rewind, but not so close that storing them slows a large world.
 * However much liquid flows, storing it takes as long as a few ticks, so it counts only asleep. */
static uint64_t keyframe_ticks(const sq_session *session) {
    const sq_scene_size size = session->ops->measure(&session->scene);
    const uint32_t particles = size.particles + (size.liquid_asleep ? size.liquid : 0);
    if (session->history_bytes == 0 || particles > 20000) {
        return SQ_KEYFRAME_TICKS;
    }
    return particles > 2000 ? SQ_TICKS_PER_SECOND : SQ_TICKS_PER_SECOND / 2;
}

static void follow_script(sq_session *session, sq_notes *notes) {
    const sq_script *script = &session->scene.script;
    for (; session->next_cue < script->count; session->next_cue++) {
        const sq_cue *cue = &script->items[session->next_cue];
        if (session->script_start + cue->tick > session->tick) {
            return;
        }
        if (!sq_session_do(session, &cue->command)) {
            sq_warn(notes, "the script's command at %g s was refused: %s",
                    (double)cue->tick / SQ_TICKS_PER_SECOND, session->scene.refusal);
        }
    }
}

void sq_session_tick(sq_session *session, sq_notes *notes) {
    follow_script(session, notes);
    session->ops->tick(&session->scene, session->workers);
    session->ops->warn(&session->scene, notes);
    session->tick++;
    if (!is_logged(session)) {
        return;
    }
    session->trail.digests[session->trail.count++] = session->ops->digest(&session->scene);
    if (session->trail.count == SQ_TICKS_PER_SECOND) {
        sq_session_mark(session);
    }
    if (session->tick - session->last_keyframe >= keyframe_ticks(session)) {
        log_state(session, SQ_RECORD_KEYFRAME);
    }
}

void sq_session_replace(sq_session *session, sq_scene scene) {
    sq_session_mark(session);
    session->ops->free(&session->scene);
    session->scene = scene;
    session->script_start = session->tick;
    session->next_cue = 0;
    log_jump(session);
}

sq_scene sq_session_remainder(const sq_session *session) {
    sq_scene remainder = session->scene;
    remainder.script = (sq_script){0};
    for (uint32_t i = session->next_cue; i < session->scene.script.count; i++) {
        sq_cue cue = session->scene.script.items[i];
        cue.tick = cue.tick + session->script_start - session->tick;
        SQ_PUSH(remainder.script, cue);
    }
    return remainder;
}
