/* A run is a list of records: enough to play it again, check it, and start it from the middle. */
#pragma once

#include "play/snapshot.h"

typedef enum sq_record_type {
    SQ_RECORD_JUMP, /* the state is replaced; a run starts with one */
    SQ_RECORD_COMMAND,
    SQ_RECORD_HASH,
    SQ_RECORD_KEYFRAME, /* the state as it is anyway */
} sq_record_type;

/* A digest of the motion after each of the ticks that lead up to a hash. */
typedef struct sq_trail {
    uint16_t digests[SQ_TICKS_PER_SECOND];
    uint32_t count;
} sq_trail;

/* Records with the same tick apply in order, before that tick is simulated. */
typedef struct sq_record {
    sq_record_type type;
    uint64_t tick;
    sq_command command;
    sq_snapshot state;
    uint64_t hash;
    sq_trail *trail; /* may be NULL */
} sq_record;

typedef struct sq_history {
    SQ_ARRAY(sq_record) records;
    uint32_t simulation_version;
    bool ends_in_win; /* its last tick is known to have won the challenge */
} sq_history;

void sq_free_record(sq_record *record);
void sq_free_history(sq_history *history);

/* Appends a copy. */
void sq_keep_record(sq_history *history, const sq_record *record);
/* Keeps the first `count` records. */
void sq_cut_history(sq_history *history, uint32_t count);

/* The most between the keyframes of a file. */
#define SQ_KEYFRAME_TICKS ((uint64_t)2 * SQ_TICKS_PER_SECOND)
#define SQ_REMEMBERED_TICKS ((uint64_t)10 * 60 * SQ_TICKS_PER_SECOND)

size_t sq_history_bytes(const sq_history *history);

/* Keeps up to twice the remembered time. To fit the budget it first gives up the spare time, then
 * thins the keyframes, and only then forgets more. */
void sq_trim_history(sq_history *history, size_t most_bytes);

static inline bool sq_history_is_3d(const sq_history *history) {
    return history->records.count > 0 && history->records.items[0].state.in_3d;
}

static inline uint64_t sq_first_tick(const sq_history *history) {
    return history->records.items[0].tick;
}

static inline uint64_t sq_last_tick(const sq_history *history) {
    return history->records.items[history->records.count - 1].tick;
}
