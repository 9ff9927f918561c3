/* Memory that is kept so that ticks need not allocate. Nothing in it lasts from one call of the
 * library to the next. */
#pragma once

#include "engine/plumbing/occupancy.h"

enum {
    SQ_RUN_LENGTH = 32 /* particles; the solver sorts them by rows, so a run's bounds are small */
};

typedef struct sq_plumbing {
    SQ_ARRAY(sq_box) run_bounds;
    uint32_t bounded_count; /* of the particles that those cover; any later ones are newer */
    SQ_ARRAY(uint8_t) marks;
    sq_edge_list edges;
    sq_occupancy occupancy;
} sq_plumbing;

sq_plumbing *sq_plumbing_of(const sq_world *world);

void sq_bound_runs(const sq_world *world);

static inline sq_range sq_run_at(const sq_plumbing *scratch, uint32_t run) {
    const uint32_t left = scratch->bounded_count - run * SQ_RUN_LENGTH;
    return (sq_range){run * SQ_RUN_LENGTH, left < SQ_RUN_LENGTH ? left : SQ_RUN_LENGTH};
}

/* A zero for each particle. */
uint8_t *sq_clear_liquid_marks(const sq_world *world);
