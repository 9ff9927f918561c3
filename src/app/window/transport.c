#include "app/window/transport.h"

#include "base/array.h"

#include <squidge.h>

#include <math.h>

#define SLOW_SPEED 0.2
#define FASTEST_REWIND 6.0 /* times the speed of play, reached by holding on */
#define UNMARKED_SPAN ((uint64_t)5 * SQ_TICKS_PER_SECOND)

static double next_speed(double speed, bool faster) {
    static const double speeds[] = {0.1, SLOW_SPEED, 0.5, 1.0, 2.0, 4.0, 8.0};
    uint32_t place = 0;
    while (speeds[place] < speed) {
        place++;
    }
    return speeds[faster ? place + (place + 1 < SQ_COUNT_OF(speeds)) : place - (place > 0)];
}

void sq_change_speed(sq_transport *transport, sq_action action) {
    sq_clock *clock = &transport->clock;
    if (action == SQ_ACT_SLOW) {
        clock->speed = clock->speed == 1.0 ? SLOW_SPEED : 1.0;
    } else {
        clock->speed = next_speed(clock->speed, action == SQ_ACT_FASTER);
    }
}

uint64_t sq_wind_back(sq_transport *transport, double seconds) {
    transport->rewound += seconds + 1e-9;
    const double speed =
        transport->clock.speed * fmin(1.0 + 0.8 * transport->rewound, FASTEST_REWIND);
    return (uint64_t)ceil(fmin(seconds, 0.1) * speed * SQ_TICKS_PER_SECOND - 0.1);
}

void sq_toggle_mark(sq_transport *transport, uint64_t now) {
    transport->marked = !transport->marked;
    transport->mark = now;
}

uint64_t sq_marked_tick(const sq_transport *transport, uint64_t now) {
    if (transport->marked) {
        return transport->mark;
    }
    return now > UNMARKED_SPAN ? now - UNMARKED_SPAN : 0;
}
