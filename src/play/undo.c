#include "play/undo.h"

#define MOST_BYTES ((size_t)64 << 20u) /* each way */
enum {
    MOST_STEPS = 200
};

static void forget(sq_snapshots *states) {
    while (states->count > 0) {
        sq_free_snapshot(&states->items[--states->count]);
    }
}

static size_t size_of(const sq_snapshots *states) {
    size_t bytes = 0;
    const sq_assets *counted = NULL;
    for (uint32_t i = 0; i < states->count; i++) {
        bytes += states->items[i].size + sq_count_assets(states->items[i].assets, &counted);
    }
    return bytes;
}

/* The furthest from the present go first. */
static void keep(sq_snapshots *states, sq_snapshot state) {
    SQ_PUSH(*states, state);
    while (states->count > MOST_STEPS || (states->count > 1 && size_of(states) > MOST_BYTES)) {
        sq_free_snapshot(&states->items[0]);
        SQ_ERASE(*states, 0, 1);
    }
}

void sq_push_undo(sq_undo *undo, sq_snapshot before) {
    forget(&undo->future);
    keep(&undo->past, before);
}

sq_snapshot sq_trade_state(sq_undo *undo, bool forward, sq_snapshot present) {
    sq_snapshots *from = forward ? &undo->future : &undo->past;
    keep(forward ? &undo->past : &undo->future, present);
    return from->items[--from->count];
}

void sq_free_undo(sq_undo *undo) {
    forget(&undo->past);
    forget(&undo->future);
    free(undo->past.items);
    free(undo->future.items);
    *undo = (sq_undo){0};
}
