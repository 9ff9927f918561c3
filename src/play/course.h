/* Carries a playback whose physics differs from the recording's to the next keyframe, with no jump.
 *
 * The stretch is rehearsed to learn how it misses the keyframe. A free run that is bent by a
 * growing share of that miss would arrive, but through walls and other bodies, so it is only the
 * guide for a second, steered run, which still collides. That is rehearsed too, and what is shown
 * is the steered run, bent by the little that it still misses. */
#pragma once

#include "play/record.h"

/* The two runs, some way through the stretch. */
typedef struct sq_runs {
    sq_scene free, steered;
    uint64_t tick;
    uint32_t next_record;
} sq_runs;

typedef enum sq_course_stage {
    SQ_NO_COURSE,
    SQ_REHEARSING_FREE,
    SQ_REHEARSING_STEERED,
    SQ_COURSE_READY
} sq_course_stage;

/* A part of a history with no stored state inside it. */
typedef struct sq_stretch {
    const sq_history *history;
    const sq_world_ops *ops;
    uint64_t first_tick, last_tick;
    uint32_t first_record;
    uint32_t end_record; /* its keyframe, or the count of records if it ends the history */
} sq_stretch;

typedef struct sq_course {
    sq_course_stage stage;
    sq_stretch stretch;
    sq_scene start, recorded;       /* the truth at each end */
    sq_scene free_end, steered_end; /* where the rehearsals ended */
    sq_runs rehearsal;
} sq_course;

/* Fills in the end. False if there is nothing near to aim for: no keyframe before the next jump,
 * and no win that is known to end the history. */
bool sq_find_stretch_end(sq_stretch *stretch);

/* The course must be empty, and stays so if the keyframe cannot be read. */
void sq_begin_course(sq_course *course, const sq_stretch *stretch, const sq_scene *start);
void sq_end_course(sq_course *course);

static inline bool sq_is_rehearsing(const sq_course *course) {
    return course->stage == SQ_REHEARSING_FREE || course->stage == SQ_REHEARSING_STEERED;
}

/* One tick's worth, if any is left. It takes two for each tick of the stretch. */
void sq_rehearse(sq_course *course, const sq_workers *workers);

sq_runs sq_start_runs(const sq_course *course);
sq_runs sq_copy_runs(const sq_world_ops *ops, const sq_runs *runs);
void sq_free_runs(const sq_world_ops *ops, sq_runs *runs);

/* Advances by a tick along a course that is ready, and returns the scene to show. */
sq_scene sq_follow_course(const sq_course *course, sq_runs *runs, const sq_workers *workers);
