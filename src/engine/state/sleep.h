/* An island that has been still for a second is put to sleep, and costs next to nothing until it is
 * woken. Waking spreads, at the start of a tick, to whatever the woken body touches or is linked
 * to. */
#pragma once

#include "engine/state/world.h"

enum {
    SQ_DROWSY = SQ_ASLEEP - 1
};

static inline bool sq_is_asleep(const sq_body *body) {
    return body->still_ticks == SQ_ASLEEP;
}

static inline bool sq_liquid_is_awake(const sq_liquid_state *liquid) {
    return liquid->count > 0 && liquid->still_ticks != SQ_ASLEEP;
}

static inline void sq_wake(sq_world *world, sq_body *body) {
    world->sleepers_current = world->sleepers_current && !sq_is_asleep(body);
    body->still_ticks = 0;
}

/* For a body that is about to be changed or removed: it, and all that may rest or hang on it. */
void sq_wake_around(sq_world *world, sq_body *body);

/* The bodies that liquid in the box may hold up. */
void sq_wake_bodies_near_liquid(sq_world *world, sq_box box);
