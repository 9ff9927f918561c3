/* The steps that plumbing.c puts in order. */
#pragma once

#include "engine/plumbing/scratch.h"

/* What sq_find_trespassers marks a particle as. */
typedef enum sq_standing {
    SQ_IN_PLACE,
    SQ_TRESPASSING, /* loose, and inside a closed body or behind a line */
    SQ_ESCAPED      /* held, and outside its vessel */
} sq_standing;

void sq_run_taps(sq_world *world);

/* These two need the runs' bounds, and return whether they found any. The first removes what is in
 * a drain or out of bounds. Without `bodies`, the second looks only behind the lines. */
bool sq_swallow_liquid(sq_world *world);
bool sq_find_trespassers(const sq_world *world, bool bodies);

/* Moves the particles that were marked. With `stepped` they got there by moving, so one that is
 * barely in goes back the way that it came. */
void sq_displace_liquid(sq_world *world, bool stepped);
