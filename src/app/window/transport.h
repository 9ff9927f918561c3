/* The controls of time, as on a tape deck: pause, speed, rewind and a mark. */
#pragma once

#include "play/clock.h"
#include "ui/bindings.h"

typedef struct sq_transport {
    sq_clock clock;
    bool paused;
    bool shelf_paused; /* whether the scene of the other dimension was, when it was left */
    bool rewind_button;
    double rewound; /* s for which it has been rewinding */
    bool marked;
    uint64_t mark; /* tick */
} sq_transport;

/* For SQ_ACT_SLOW, SQ_ACT_SLOWER and SQ_ACT_FASTER. */
void sq_change_speed(sq_transport *transport, sq_action action);

/* Rewinds for that long, and returns by how many ticks. It speeds up as it goes on. */
uint64_t sq_wind_back(sq_transport *transport, double seconds);

void sq_toggle_mark(sq_transport *transport, uint64_t now);
/* The mark, or with none a few seconds ago. */
uint64_t sq_marked_tick(const sq_transport *transport, uint64_t now);
