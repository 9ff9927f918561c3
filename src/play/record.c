#include "play/record.h"

void sq_free_record(sq_record *record) {
    sq_free_snapshot(&record->state);
    free(record->trail);
    sq_free_command(&record->command);
}

void sq_free_history(sq_history *history) {
    sq_cut_history(history, 0);
    free(history->records.items);
    *history = (sq_history){0};
}

static size_t size_of(const sq_record *record) {
    /* Twice the record, as the list may have as much room again. */
    return 2 * sizeof *record + record->state.size + (record->trail ? sizeof *record->trail : 0) +
           record->command.points.count * sizeof(sq_vec2) +
           record->command.items.count * sizeof(sq_item);
}

void sq_keep_record(sq_history *history, const sq_record *record) {
    sq_record copy = *record;
    copy.command = sq_copy_command(&record->command);
    copy.state = sq_copy_snapshot(&record->state);
    copy.trail = record->trail ? sq_duplicate(record->trail, 1, sizeof *record->trail) : NULL;
    SQ_PUSH(history->records, copy);
}

void sq_cut_history(sq_history *history, uint32_t count) {
    while (history->records.count > count) {
        sq_free_record(&history->records.items[--history->records.count]);
    }
}

size_t sq_history_bytes(const sq_history *history) {
    size_t bytes = 0;
    const sq_assets *counted = NULL;
    for (uint32_t i = 0; i < history->records.count; i++) {
        const sq_record *record = &history->records.items[i];
        bytes += size_of(record) + sq_count_assets(record->state.assets, &counted);
    }
    return bytes;
}

/* Up to the last stored state at or before the tick, or with `at_least_one` up to the next. */
static bool forget_start(sq_history *history, uint64_t tick, bool at_least_one) {
    uint32_t start = 0;
    for (uint32_t i = 1; i < history->records.count &&
                         ((at_least_one && start == 0) || history->records.items[i].tick <= tick);
         i++) {
        start = history->records.items[i].state.bytes ? i : start;
    }
    for (uint32_t i = 0; i < start; i++) {
        sq_free_record(&history->records.items[i]);
    }
    SQ_ERASE(history->records, 0, start);
    history->records.items[0].type = SQ_RECORD_JUMP;
    return start > 0;
}

/* Drops the keyframes that are closest to the state before them, sparing the newest. */
static bool thin_keyframes(sq_history *history) {
    sq_record *records = history->records.items;
    uint64_t closest = UINT64_MAX;
    uint32_t newest = 0;
    for (uint32_t i = 1, keyframes = 0; i < history->records.count; i++) {
        if (records[i].type == SQ_RECORD_KEYFRAME && keyframes++ > 0) {
            closest = records[i].tick - records[newest].tick < closest
                          ? records[i].tick - records[newest].tick
                          : closest;
        }
        newest = records[i].type == SQ_RECORD_KEYFRAME ? i : newest;
    }
    uint32_t kept = 1;
    for (uint64_t i = 1, last_state = records[0].tick; i < history->records.count; i++) {
        if (records[i].type == SQ_RECORD_KEYFRAME && i != newest &&
            records[i].tick - last_state <= closest) {
            sq_free_record(&records[i]);
        } else {
            last_state = records[i].state.bytes ? records[i].tick : last_state;
            records[kept++] = records[i];
        }
    }
    const bool thinned = kept < history->records.count;
    history->records.count = kept;
    return thinned;
}

void sq_trim_history(sq_history *history, size_t most_bytes) {
    const uint64_t now = sq_last_tick(history);
    if (now > 2 * SQ_REMEMBERED_TICKS) {
        (void)forget_start(history, now - 2 * SQ_REMEMBERED_TICKS, false);
    }
    for (bool shrunk = true; shrunk && sq_history_bytes(history) > most_bytes;) {
        shrunk = (now > SQ_REMEMBERED_TICKS &&
                  forget_start(history, now - SQ_REMEMBERED_TICKS, false)) ||
                 thin_keyframes(history) || forget_start(history, 0, true);
    }
}
