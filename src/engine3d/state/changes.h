/* What must follow when something is changed from outside a tick. */
#pragma once

#include "engine3d/state/world.h"

static inline void sq3_wake(sq3_body *body) {
    body->progress.still_ticks = 0;
}

/* After a change of its springs, masses, pins, gas, material or links. */
void sq3_retune_body(const sq3_world *world, sq3_body *body);

/* Before it is moved, rebuilt or removed: wakes it and what is near or linked, and forgets its
 * contacts. */
void sq3_disturb_body(sq3_world *world, sq3_body *body);

/* `serial` is as in sq3_pair_memory. */
void sq3_forget_pairs(sq3_world *world, uint32_t serial);
