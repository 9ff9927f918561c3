/* Undo and redo, as whole states. */
#pragma once

#include "play/snapshot.h"

typedef SQ_ARRAY(sq_snapshot) sq_snapshots;

typedef struct sq_undo {
    sq_snapshots past, future;
} sq_undo;

/* Takes over the state from before a change. The oldest go once there are too many. */
void sq_push_undo(sq_undo *undo, sq_snapshot before);

/* Trades the present state for the one before or after it. There must be one. */
sq_snapshot sq_trade_state(sq_undo *undo, bool forward, sq_snapshot present);

void sq_free_undo(sq_undo *undo);
