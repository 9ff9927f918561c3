#include "play/playback.h"

#include <inttypes.h>
#include <stdio.h>

#define FOOTPRINT_BYTES ((size_t)48 << 20u)

static void forget_footprints(sq_playback *playback, uint64_t from_tick) {
    while (playback->footprints.count > 0 &&
           playback->footprints.items[playback->footprints.count - 1].tick >= from_tick) {
        playback->ops->free(&playback->footprints.items[--playback->footprints.count].scene);
    }
}

static bool load_state(sq_playback *playback, const sq_record *record, sq_scene *scene,
                       sq_notes *notes) {
    char place[SQ_MESSAGE_SIZE];
    (void)snprintf(place, sizeof place, "%s: the state at tick %" PRIu64, playback->name,
                   record->tick);
    playback->broken = !sq_restore_snapshot(playback->ops, &record->state, place, scene, notes);
    return !playback->broken;
}

static void note_divergence(sq_playback *playback, uint64_t tick) {
    if (!playback->diverged) {
        playback->diverged = true;
        playback->first_bad_tick = tick;
    }
}

/* Both trails end now, though after a seek ours starts later. */
static void check_hash(sq_playback *playback, const sq_record *record) {
    const sq_trail *ours = &playback->trail;
    const sq_trail *theirs = record->trail;
    for (uint32_t ago = theirs && theirs->count < ours->count ? theirs->count : ours->count;
         theirs && ago > 0; ago--) {
        if (ours->digests[ours->count - ago] != theirs->digests[theirs->count - ago]) {
            note_divergence(playback, playback->tick + 1 - ago);
        }
    }
    if (playback->ops->hash(&playback->scene) != record->hash) {
        note_divergence(playback, playback->tick);
    }
    playback->trail.count = 0;
}

static void meet_keyframe(sq_playback *playback, const sq_record *record, sq_notes *notes) {
    sq_scene stored = {0};
    if (playback->diverged || sq_playback_approximate(playback)) {
        (void)load_state(playback, record, &playback->scene, notes);
    } else if (playback->check_keyframes && load_state(playback, record, &stored, notes) &&
               playback->ops->hash(&stored) != playback->ops->hash(&playback->scene)) {
        note_divergence(playback, playback->tick);
    }
    playback->ops->free(&stored);
}

static void apply_due_records(sq_playback *playback, sq_notes *notes) {
    while (!sq_playback_finished(playback) &&
           playback->history->records.items[playback->next_record].tick <= playback->tick) {
        const sq_record *record = &playback->history->records.items[playback->next_record++];
        switch (record->type) {
        case SQ_RECORD_JUMP:
            (void)load_state(playback, record, &playback->scene, notes);
            break;
        case SQ_RECORD_COMMAND:
            /* What was refused then is refused now. */
            (void)playback->ops->apply(&playback->scene, &record->command);
            break;
        case SQ_RECORD_HASH:
            check_hash(playback, record);
            break;
        case SQ_RECORD_KEYFRAME:
            meet_keyframe(playback, record, notes);
            break;
        }
    }
}

static void resume_from(sq_playback *playback, uint32_t index, sq_notes *notes) {
    const sq_record *record = &playback->history->records.items[index];
    if (load_state(playback, record, &playback->scene, notes)) {
        playback->tick = record->tick;
        playback->next_record = index + 1;
        playback->trail.count = 0;
        apply_due_records(playback, notes);
    }
}

bool sq_start_playback(sq_playback *playback, const sq_history *history, const sq_world_ops *ops,
                       const char *name, sq_notes *notes) {
    *playback = (sq_playback){.history = history, .ops = ops, .name = name};
    resume_from(playback, 0, notes);
    return !playback->broken;
}

void sq_end_playback(sq_playback *playback) {
    if (!playback->ops) {
        return;
    }
    playback->ops->free(&playback->scene);
    forget_footprints(playback, 0);
    free(playback->footprints.items);
    *playback = (sq_playback){0};
}

static void leave_footprint(sq_playback *playback) {
    if (playback->stride > 0 && sq_playback_seeking(playback) &&
        playback->tick >= playback->next_footprint) {
        SQ_PUSH(playback->footprints, (sq_footprint){playback->tick, playback->next_record,
                                                     playback->ops->copy(&playback->scene)});
        playback->next_footprint = playback->tick + playback->stride;
    }
}

void sq_playback_tick(sq_playback *playback, sq_notes *notes) {
    if (sq_playback_finished(playback)) {
        return;
    }
    leave_footprint(playback);
    playback->ops->tick(&playback->scene, playback->workers);
    playback->tick++;
    playback->trail.count %= SQ_TICKS_PER_SECOND;
    playback->trail.digests[playback->trail.count++] = playback->ops->digest(&playback->scene);
    apply_due_records(playback, notes);
}

static uint32_t last_state_before(const sq_history *history, uint64_t tick) {
    uint32_t index = history->records.count - 1;
    while (index > 0 && (history->records.items[index].tick > tick ||
                         !history->records.items[index].state.bytes)) {
        index--;
    }
    return index;
}

void sq_begin_seek(sq_playback *playback, uint64_t tick, sq_notes *notes) {
    const uint32_t start = last_state_before(playback->history, tick);
    if (tick < playback->tick || start >= playback->next_record || playback->broken) {
        resume_from(playback, start, notes);
    }
    playback->target = tick;
    playback->stride = 0;
}

void sq_begin_rewind(sq_playback *playback, uint64_t tick, sq_notes *notes) {
    const uint32_t start = last_state_before(playback->history, tick);
    forget_footprints(playback, tick + 1);
    const sq_footprint *last = playback->footprints.count > 0
                                   ? &playback->footprints.items[playback->footprints.count - 1]
                                   : NULL;
    if (last && last->next_record > start) {
        sq_replace_state(playback->ops, &playback->scene, playback->ops->copy(&last->scene));
        playback->tick = last->tick;
        playback->next_record = last->next_record;
        playback->trail.count = 0;
        sq_begin_seek(playback, tick, notes);
        return;
    }
    forget_footprints(playback, 0);
    resume_from(playback, start, notes);
    const size_t bytes = playback->ops->measure(&playback->scene).bytes;
    playback->target = tick;
    playback->next_footprint = playback->tick;
    playback->stride =
        4 + (tick > playback->tick ? (tick - playback->tick) * bytes / FOOTPRINT_BYTES : 0);
}

static void finish_seek(sq_playback *playback, sq_notes *notes) {
    while (sq_playback_seeking(playback)) {
        sq_playback_tick(playback, notes);
    }
}

void sq_playback_seek(sq_playback *playback, uint64_t tick, sq_notes *notes) {
    sq_begin_seek(playback, tick, notes);
    finish_seek(playback, notes);
}

void sq_playback_rewind(sq_playback *playback, uint64_t tick, sq_notes *notes) {
    sq_begin_rewind(playback, tick, notes);
    finish_seek(playback, notes);
}
