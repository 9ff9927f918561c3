/* Takes one island through one tick. */
#pragma once

#include "engine/dynamics/integrate.h"
#include "engine/step/tiles.h"

/* What all islands use, each its own part. */
typedef struct sq_shared_scratch {
    sq_integration integration;
    sq_color_marks marks;
    sq_warm_start_table warm_start;
} sq_shared_scratch;

/* Working memory for one island at a time. */
typedef struct sq_solver {
    sq_tiling tiling;
    sq_spring_blocks links;
    sq_contact_cache contact_cache; /* of all the islands that it has stepped in this tick */
    sq_contact_samples samples;     /* likewise */
} sq_solver;

/* A large island uses the world's workers, so it must not be stepped from one. */
void sq_solve_island(sq_world *world, sq_island *island, const sq_shared_scratch *shared,
                     sq_solver *solver);
void sq_free_solver(const sq_allocator *heap, sq_solver *solver);

/* The parts: what one tile does at each stage. */
typedef struct sq_step {
    sq_world *world;
    const sq_island *island;
    const sq_shared_scratch *shared;
    sq_velocity_step velocity_step;
    float seconds_left; /* in the tick, after this substep */
} sq_step;

typedef void sq_stage(const sq_step *step, sq_tile *tile);

sq_stage sq_ready_tile, sq_detect_tile, sq_redetect_tile, sq_measure_tile, sq_predict_tile,
    sq_accelerate_tile, sq_warm_tile, sq_solve_tile, sq_move_tile, sq_finish_tile;
