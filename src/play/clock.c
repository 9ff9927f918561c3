#include "play/clock.h"

#include <squidge.h>

#include <math.h>

#define LONGEST_FRAME 0.25 /* s; a longer gap is a stall, not time to make up */
#define SMOOTHING 0.1

sq_clock sq_start_clock(void) {
    return (sq_clock){.speed = 1.0, .kept_up = 1.0};
}

void sq_clock_add(sq_clock *clock, double real_seconds) {
    clock->asked =
        fmin(fmax(real_seconds, 0.0), LONGEST_FRAME) * clock->speed * SQ_TICKS_PER_SECOND;
    clock->owed += clock->asked;
}

bool sq_clock_take_tick(sq_clock *clock) {
    /* The allowance keeps rounding from putting off a tick that is exactly due. */
    if (clock->owed < 1.0 - 1e-6) {
        return false;
    }
    clock->owed = fmax(clock->owed - 1.0, 0.0);
    return true;
}

void sq_clock_settle(sq_clock *clock) {
    const double dropped = floor(clock->owed);
    clock->owed -= dropped;
    if (clock->asked > 0.0) {
        clock->kept_up += SMOOTHING * (fmax(1.0 - dropped / clock->asked, 0.0) - clock->kept_up);
    }
    clock->asked = 0.0;
}
