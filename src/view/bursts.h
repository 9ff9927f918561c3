/* The shreds and mist of a water balloon that has burst. The world keeps no trace of its skin, so
 * the view notices when one is gone from one frame to the next. */
#pragma once

#include "base/array.h"
#include "view/color.h"

#include <squidge.h>

enum {
    SQ_SKIN_POINTS = 24
};

/* A balloon as it was last seen. */
typedef struct sq_seen_balloon {
    sq_body_id id;
    uint64_t tick;
    sq_vec2 center, velocity;
    sq_vec2 skin[SQ_SKIN_POINTS]; /* m from its centre, counter-clockwise */
    sq_color rubber, liquid;
} sq_seen_balloon;

typedef struct sq_bursts {
    SQ_ARRAY(sq_seen_balloon) whole, burst;
} sq_bursts;
