/* What one tile does at each stage of a tick. It writes only to its own bodies. */
#pragma once

#include "engine/dynamics/integrate.h"
#include "engine/step/tiles.h"

/* What all islands use, each its own part. */
typedef struct sq_shared_scratch {
    sq_integration integration;
    sq_color_marks marks;
    sq_warm_start_table warm_start;
    struct sq_flow *flow; /* only for the wet island */
    bool sticky_walls;    /* the world has some */
    bool bouncy_walls;
} sq_shared_scratch;

typedef struct sq_step {
    sq_world *world;
    const sq_island *island;
    const sq_shared_scratch *shared;
    sq_velocity_step velocity_step;
    sq_move move;  /* of this substep */
    float elapsed; /* s of the tick, before this substep */
    const struct sq_machine *machine;
    float seconds_left; /* in the tick, after this substep */
} sq_step;

typedef void sq_stage(const sq_step *step, sq_tile *tile);

/* Once a tick. */
sq_stage sq_stage_prepare, sq_stage_limit_forces, sq_stage_find_contacts, sq_stage_retire_contacts,
    sq_stage_dissipate, sq_stage_finish;

/* Once a substep; solver.c has their order. */
sq_stage sq_stage_measure_contacts, sq_stage_predict, sq_stage_integrate_velocities,
    sq_stage_depenetrate, sq_stage_warm_start, sq_stage_solve_contacts,
    sq_stage_sweep_against_walls, sq_stage_integrate_positions;

/* Around the bodies that have used up their margins. */
sq_stage sq_stage_refresh_contacts;
