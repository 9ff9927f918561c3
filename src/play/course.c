#include "play/course.h"

#define LONGEST_STRETCH (2 * SQ_KEYFRAME_TICKS)
#define LANDING_TICKS ((uint64_t)SQ_TICKS_PER_SECOND) /* over which the last miss is taken up */

bool sq_find_stretch_end(sq_stretch *stretch) {
    const sq_history *history = stretch->history;
    if (!stretch->ops->bend) {
        return false;
    }
    for (uint32_t i = stretch->first_record; i < history->records.count; i++) {
        const sq_record *record = &history->records.items[i];
        if (record->type == SQ_RECORD_JUMP ||
            record->tick - stretch->first_tick > LONGEST_STRETCH) {
            return false;
        }
        if (record->type == SQ_RECORD_KEYFRAME) {
            stretch->end_record = i;
            stretch->last_tick = record->tick;
            return stretch->last_tick > stretch->first_tick;
        }
    }
    stretch->end_record = history->records.count;
    stretch->last_tick = sq_last_tick(history);
    return history->ends_in_win && stretch->ops->put_in_goal &&
           stretch->last_tick > stretch->first_tick;
}

static bool has_keyframe(const sq_stretch *stretch) {
    return stretch->end_record < stretch->history->records.count;
}

/* A challenge is won at the recorded moment, and at no other. */
static void judge_as_recorded(sq_challenge *challenge, const sq_challenge *recorded) {
    if (recorded->won && challenge->ticks >= recorded->ticks) {
        *challenge = *recorded;
    } else if (challenge->won) {
        challenge->won = false;
        challenge->held_ticks = challenge->hold_ticks;
    }
}

static void apply_due_commands(const sq_stretch *stretch, sq_runs *runs, bool steered) {
    const sq_record *records = stretch->history->records.items;
    for (; runs->next_record < stretch->end_record && records[runs->next_record].tick <= runs->tick;
         runs->next_record++) {
        const sq_record *record = &records[runs->next_record];
        if (record->type == SQ_RECORD_COMMAND) {
            (void)stretch->ops->apply(&runs->free, &record->command);
            if (steered) {
                (void)stretch->ops->apply(&runs->steered, &record->command);
            }
        }
    }
}

sq_runs sq_start_runs(const sq_course *course) {
    const sq_stretch *stretch = &course->stretch;
    sq_runs runs = {stretch->ops->copy(&course->start), stretch->ops->copy(&course->start),
                    stretch->first_tick, stretch->first_record};
    apply_due_commands(stretch, &runs, true);
    return runs;
}

sq_runs sq_copy_runs(const sq_world_ops *ops, const sq_runs *runs) {
    return (sq_runs){ops->copy(&runs->free), ops->copy(&runs->steered), runs->tick,
                     runs->next_record};
}

void sq_free_runs(const sq_world_ops *ops, sq_runs *runs) {
    ops->free(&runs->free);
    ops->free(&runs->steered);
}

void sq_begin_course(sq_course *course, const sq_stretch *stretch, const sq_scene *start) {
    sq_challenge *ending = &course->recorded.challenge;
    sq_notes unheard = {0}; /* the playback tells of damage when it gets there */
    if (!has_keyframe(stretch)) {
        *ending = start->challenge;
        ending->ticks += ending->won ? 0 : (uint32_t)(stretch->last_tick - stretch->first_tick);
        ending->held_ticks = ending->hold_ticks + 1;
        ending->won = ending->body_count > 0;
    } else if (!sq_restore_snapshot(stretch->ops,
                                    &stretch->history->records.items[stretch->end_record].state, "",
                                    &course->recorded, &unheard)) {
        return;
    }
    course->stage = SQ_REHEARSING_FREE;
    course->stretch = *stretch;
    course->start = stretch->ops->copy(start);
    course->rehearsal = sq_start_runs(course);
}

void sq_end_course(sq_course *course) {
    const sq_world_ops *ops = course->stretch.ops;
    if (course->stage != SQ_NO_COURSE) {
        ops->free(&course->start);
        ops->free(&course->recorded);
        ops->free(&course->free_end);
        ops->free(&course->steered_end);
        sq_free_runs(ops, &course->rehearsal);
    }
    *course = (sq_course){0};
}

/* Smoothstep, so that a bend starts and ends with no speed of its own. */
static float share_at(uint64_t tick, uint64_t first, uint64_t last) {
    const float part = tick > first ? (float)(tick - first) / (float)(last - first) : 0.0f;
    return part * part * (3.0f - 2.0f * part);
}

static sq_bend bend_at(const sq_course *course, const sq_scene *reached, uint64_t first,
                       uint64_t tick) {
    const uint64_t last = course->stretch.last_tick;
    return (sq_bend){.reached = reached,
                     .recorded = &course->recorded,
                     .share = share_at(tick, first, last),
                     .last_share = tick > first ? share_at(tick - 1, first, last) : 0.0f};
}

static void advance(const sq_course *course, sq_runs *runs, bool steered,
                    const sq_workers *workers) {
    const sq_stretch *stretch = &course->stretch;
    const sq_world_ops *ops = stretch->ops;
    if (steered) {
        const sq_bend bend = bend_at(course, &course->free_end, stretch->first_tick, runs->tick);
        sq_scene guide = ops->copy(&runs->free);
        ops->bend(&guide, &bend);
        ops->pull(&runs->steered, &guide);
        ops->free(&guide);
        ops->tick(&runs->steered, workers);
        judge_as_recorded(&runs->steered.challenge, &course->recorded.challenge);
    }
    ops->tick(&runs->free, workers);
    judge_as_recorded(&runs->free.challenge, &course->recorded.challenge);
    runs->tick++;
    apply_due_commands(stretch, runs, steered);
}

void sq_rehearse(sq_course *course, const sq_workers *workers) {
    if (!sq_is_rehearsing(course)) {
        return;
    }
    const sq_world_ops *ops = course->stretch.ops;
    sq_runs *runs = &course->rehearsal;
    advance(course, runs, course->stage == SQ_REHEARSING_STEERED, workers);
    if (runs->tick < course->stretch.last_tick) {
        return;
    }
    if (course->stage == SQ_REHEARSING_STEERED) {
        course->steered_end = ops->copy(&runs->steered);
        sq_free_runs(ops, runs);
        course->stage = SQ_COURSE_READY;
        return;
    }
    course->free_end = ops->copy(&runs->free);
    if (!has_keyframe(&course->stretch)) {
        course->recorded = ops->copy(&runs->free);
        ops->put_in_goal(&course->recorded);
    }
    sq_free_runs(ops, runs);
    *runs = sq_start_runs(course);
    course->stage = SQ_REHEARSING_STEERED;
}

sq_scene sq_follow_course(const sq_course *course, sq_runs *runs, const sq_workers *workers) {
    const sq_stretch *stretch = &course->stretch;
    advance(course, runs, true, workers);
    const uint64_t landing = stretch->last_tick - stretch->first_tick > LANDING_TICKS
                                 ? stretch->last_tick - LANDING_TICKS
                                 : stretch->first_tick;
    sq_bend bend = bend_at(course, &course->steered_end, landing, runs->tick);
    bend.is_shown = true;
    sq_scene shown = stretch->ops->copy(&runs->steered);
    stretch->ops->bend(&shown, &bend);
    return shown;
}
