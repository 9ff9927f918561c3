#include "play/playback.h"

#include <inttypes.h>
#include <stdio.h>

#define FOOTPRINT_BYTES ((size_t)48 << 20u)

static void forget_footprints(sq_playback *playback, uint64_t from_tick) {
    while (playback->footprints.count > 0 &&
           playback->footprints.items[playback->footprints.count - 1].tick >= from_tick) {
        sq_footprint *last = &playback->footprints.items[--playback->footprints.count];
        playback->ops->free(&last->scene);
        sq_free_runs(playback->ops, &last->runs);
    }
}

static bool is_inexact(const sq_playback *playback) {
    return playback->diverged || sq_playback_approximate(playback);
}

static bool has_course(const sq_playback *playback) {
    return playback->course.stage != SQ_NO_COURSE;
}

static void leave_course(sq_playback *playback) {
    if (has_course(playback)) {
        forget_footprints(playback, 0);
        sq_free_runs(playback->ops, &playback->runs);
        sq_end_course(&playback->course);
    }
}

static bool find_stretch(const sq_playback *playback, uint64_t tick, uint32_t record,
                         sq_stretch *stretch) {
    *stretch =
        (sq_stretch){playback->history, playback->ops, .first_tick = tick, .first_record = record};
    return sq_find_stretch_end(stretch);
}

static void set_course(sq_playback *playback) {
    sq_stretch stretch;
    if (!find_stretch(playback, playback->tick, playback->next_record, &stretch)) {
        return;
    }
    const sq_stretch *foreseen = &playback->next_course.stretch;
    if (foreseen->first_tick == stretch.first_tick && foreseen->end_record == stretch.end_record) {
        playback->course = playback->next_course;
        playback->next_course = (sq_course){0};
    } else {
        sq_end_course(&playback->next_course);
        sq_begin_course(&playback->course, &stretch, &playback->scene);
    }
    if (has_course(playback)) {
        forget_footprints(playback, 0);
        playback->runs = sq_start_runs(&playback->course);
    }
}

/* Faster than the two rehearsals for each tick that it takes to keep up. */
static void look_ahead(sq_playback *playback) {
    enum {
        REHEARSALS = 3
    };
    const sq_course *course = &playback->course;
    sq_stretch next;
    if (playback->next_course.stage == SQ_NO_COURSE &&
        find_stretch(playback, course->stretch.last_tick, course->stretch.end_record + 1, &next)) {
        sq_begin_course(&playback->next_course, &next, &course->recorded);
    }
    for (uint32_t i = 0; i < REHEARSALS; i++) {
        sq_rehearse(&playback->next_course, playback->workers);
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
    if (is_inexact(playback)) {
        /* A divergence that came to light only now is made up for by the next keyframe. */
        sq_stretch next;
        if (!has_course(playback) && !sq_playback_approximate(playback) &&
            find_stretch(playback, playback->tick, playback->next_record, &next)) {
            return;
        }
        leave_course(playback);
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
            /* What was refused then is refused now. A course applies its own. */
            if (!has_course(playback)) {
                (void)playback->ops->apply(&playback->scene, &record->command);
            }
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
    leave_course(playback);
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
    leave_course(playback);
    sq_end_course(&playback->next_course);
    forget_footprints(playback, 0);
    free(playback->footprints.items);
    *playback = (sq_playback){0};
}

static void leave_footprint(sq_playback *playback) {
    if (playback->stride > 0 && sq_playback_seeking(playback) &&
        playback->tick >= playback->next_footprint) {
        const sq_runs runs =
            has_course(playback) ? sq_copy_runs(playback->ops, &playback->runs) : (sq_runs){0};
        SQ_PUSH(playback->footprints, (sq_footprint){playback->tick, playback->next_record,
                                                     playback->ops->copy(&playback->scene), runs});
        playback->next_footprint = playback->tick + playback->stride;
    }
}

static void simulate(sq_playback *playback) {
    if (!has_course(playback)) {
        playback->ops->tick(&playback->scene, playback->workers);
        return;
    }
    while (sq_is_rehearsing(&playback->course)) {
        sq_rehearse(&playback->course, playback->workers);
    }
    sq_replace_state(playback->ops, &playback->scene,
                     sq_follow_course(&playback->course, &playback->runs, playback->workers));
    if (!sq_playback_seeking(playback)) {
        look_ahead(playback);
    }
}

void sq_playback_tick(sq_playback *playback, sq_notes *notes) {
    if (sq_playback_finished(playback)) {
        return;
    }
    if (is_inexact(playback) && !has_course(playback)) {
        set_course(playback);
    }
    if (sq_playback_seeking(playback) && sq_is_rehearsing(&playback->course)) {
        sq_rehearse(&playback->course, playback->workers);
        return;
    }
    leave_footprint(playback);
    simulate(playback);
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
        if (has_course(playback)) {
            sq_free_runs(playback->ops, &playback->runs);
            playback->runs = sq_copy_runs(playback->ops, &last->runs);
        }
        playback->tick = last->tick;
        playback->next_record = last->next_record;
        playback->trail.count = 0;
        sq_begin_seek(playback, tick, notes);
        return;
    }
    forget_footprints(playback, 0);
    resume_from(playback, start, notes);
    const size_t copies = is_inexact(playback) ? 3 : 1; /* a course has two runs besides */
    const size_t bytes = copies * playback->ops->measure(&playback->scene).bytes;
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
