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
    sq_liquid kinds[SQ_MAX_LIQUIDS]; /* each has particles, and no result depends on their order */
    uint32_t kind_count;
    uint32_t still_ticks; /* as for a body; see sleep.h */
    uint32_t last_serial;
    float sound_speed;
    bool intruded; /* only within a tick: a body has just been placed, perhaps on it */
} sq_liquid_state;

typedef struct sq_tap {
    sq_handle handle;
    sq_tap_def def;
} sq_tap;

typedef struct sq_drain {
    sq_handle handle;
    sq_drain_def def;
} sq_drain;

/* Room for so many in all, and the padding. What lies past the last particle starts as zero. */
void sq_reserve_liquid(sq_world *world, uint32_t count);

/* Adds a particle, which must fit under the limits, and wakes the liquid. Returns its index. */
uint32_t sq_add_liquid(sq_world *world, const sq_liquid *kind, sq_liquid_motion motion,
                       sq_body_id vessel);

/* Takes out each particle whose item of `doomed` is not zero, and keeps the order of the rest. If
 * any go, it wakes the liquid and may renumber its kinds. Returns how many. */
uint32_t sq_remove_liquid(sq_world *world, const uint8_t *doomed);

/* The index of a kind, which is added if it is new. A particle must then take it. */
uint8_t sq_intern_kind(sq_liquid_state *liquid, const sq_liquid *kind);
/* Drops the kinds that no particle has. A particle may have SQ_MAX_LIQUIDS, for none as yet. */
void sq_reclaim_kinds(sq_liquid_state *liquid);

/* Sets free what a body holds, unless it is still there and can still hold it. */
void sq_review_vessel(sq_world *world, sq_body_id id);

sq_liquid_view sq_view_of_liquid(const sq_liquid_state *liquid);
sq_liquid_state sq_copy_liquid(const sq_allocator *heap, const sq_liquid_state *liquid);
void sq_free_liquid(const sq_allocator *heap, const sq_liquid_state *liquid);

static inline bool sq_same_kind(const sq_liquid *a, const sq_liquid *b) {
    return a->spacing == b->spacing && a->density == b->density && a->viscosity == b->viscosity &&
           a->color == b->color;
}

static inline const sq_liquid *sq_kind_of(const sq_liquid_state *liquid, uint32_t particle) {
    return &liquid->kinds[liquid->kind[particle]];
}

static inline float sq_particle_mass(const sq_liquid *kind) {
    return kind->density * kind->spacing * kind->spacing;
}

/* 0 if there is no liquid. */
float sq_coarsest_spacing(const sq_liquid_state *liquid);

/* Round all that it can add to the liquid in a tick. */
sq_box sq_tap_reach(const sq_tap_def *def);
/* The two ends of its mouth. */
void sq_tap_mouth(const sq_tap_def *def, sq_vec2 ends[2]);

static inline void sq_wake_liquid(sq_liquid_state *liquid) {
    liquid->still_ticks = 0;
}
