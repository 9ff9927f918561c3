/* The liquid's data: flat arrays, in no lasting order. */
#pragma once

#include "engine/state/handle.h"

#include <squidge/limits.h>
#include <squidge/liquid.h>

#define SQ_LIQUID_FIELDS(FIELD)                                                                    \
    FIELD(sq_liquid_motion, motion)                                                                \
    FIELD(float, pressure)                                                                         \
    FIELD(uint32_t, serial) /* it has no effect on the motion */                                   \
    FIELD(sq_body_id, vessel)                                                                      \
    FIELD(uint8_t, kind)

enum {
    SQ_LIQUID_PADDING = 8 /* items past the last that each array has room for, for the kernels */
};

typedef struct sq_liquid_state {
#define SQ_DECLARE(type, name) type *name;
    SQ_LIQUID_FIELDS(SQ_DECLARE)
#undef SQ_DECLARE
    uint32_t count, capacity;
    sq_liquid kinds[SQ_MAX_LIQUIDS];
    uint32_t kind_count;
    uint32_t still_ticks; /* as for a body; see sleep.h */
    uint32_t last_serial;
    float sound_speed;
} sq_liquid_state;

typedef struct sq_tap {
    sq_handle handle;
    sq_tap_def def;
} sq_tap;

typedef struct sq_drain {
    sq_handle handle;
    sq_drain_def def;
} sq_drain;

static inline void sq_wake_liquid(sq_liquid_state *liquid) {
    liquid->still_ticks = 0;
}
