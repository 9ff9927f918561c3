/* The liquid's inner loops. A particle's sums run over its neighbours in the order of its list, in
 * a lane of its own, so the width of a vector never shows. */
#pragma once

#include "engine/kernels/kernels.h"
#include "engine/liquid_tolerances.h"

/* What the pressure pass reads of a neighbour, in one load. */
typedef struct sq_liquid_probe {
    sq_vec2 position; /* at the start of the substep */
    float pressure;
    float fullness; /* that barriers add, until the density pass takes it */
} sq_liquid_probe;

/* A kind of liquid, likewise. */
typedef struct sq_liquid_traits {
    float radius; /* m, of its kernel */
    float area;   /* m^2 of a particle */
    float density;
    float viscosity; /* dynamic, in kg/s, and no more than is stable */
} sq_liquid_traits;

typedef struct sq_liquid_law {
    sq_liquid_traits traits[SQ_MAX_LIQUIDS];
    bool mixed;                        /* if not, the loops take the first traits for all */
    float finest, coarsest;            /* m between particles */
    float lightest;                    /* kg/m^2 */
    float bulk_modulus, most_pressure; /* N/m */
    float relaxed_share; /* of the way from the mean pressure to the present one, in a substep */
    uint32_t substeps;
    uint32_t searches; /* for neighbours, in a tick */
    float substep;     /* s */
    sq_velocity_step velocity_step;
} sq_liquid_law;

/* Some of the particles, from the start of a block. Each block's neighbours come in rounds of
 * SQ_BLOCK, one for each of its particles; `nobody` fills the gaps. A spare round follows the last.
 */
typedef struct sq_liquid_span {
    sq_range particles;
    const uint32_t *neighbours;
    const uint8_t *rounds; /* for each block */

    /* Of all the particles. */
    sq_liquid_motion *motion;
    sq_liquid_probe *probe;
    float *mean_pressure;
    sq_vec2 *acceleration;
    const uint8_t *kind;
} sq_liquid_span;

/* Particles by rising key, which counts cells row by row. The arrays end in a block of padding,
 * which has the highest key and is out of all reach. */
typedef struct sq_liquid_grid {
    uint32_t *key;
    float *x, *y, *half_radius;
    uint32_t row_length; /* keys */
    uint32_t nobody;     /* the index past the last particle */
} sq_liquid_grid;

/* Where the last block's candidates were, in the row below it, its own, and the one above. */
typedef struct sq_row_cursors {
    uint32_t from[3], to[3];
} sq_row_cursors;

typedef struct sq_liquid_extent {
    sq_box bounds;
    float top_speed;
} sq_liquid_extent;

typedef struct sq_liquid_sums {
    float speeds_squared, pressures;
} sq_liquid_sums;

typedef struct sq_liquid_kernels {
    /* liquid_search.h */
    /* For one block. The cursors are at or before its candidates, and are moved on.
     * Returns the rounds that it wrote, at most SQ_MOST_NEIGHBOURS. */
    uint32_t (*list_neighbours)(const sq_liquid_grid *grid, uint32_t first, sq_row_cursors *cursors,
                                uint32_t *neighbours);
    sq_liquid_extent (*survey)(const sq_liquid_motion *motion, uint32_t count);
    /* Lists those of the particles within `reach` of a..b. `found` has a block of room to spare. */
    uint32_t (*near_segment)(const sq_liquid_motion *motion, sq_range particles, sq_vec2 a,
                             sq_vec2 b, float reach, uint32_t *found);

    /* liquid_forces.h */
    /* Finds the pressures, and the accelerations of viscosity and cohesion. */
    void (*measure_density)(const sq_liquid_law *law, const sq_liquid_span *span);
    /* Adds those of the pressures and of gravity, and integrates the velocities. */
    void (*apply_pressure)(const sq_liquid_law *law, const sq_liquid_span *span);
    /* Caps the speeds first. */
    void (*integrate_positions)(sq_liquid_motion *motion, uint32_t count, float seconds);
    sq_liquid_sums (*sum_up)(const sq_liquid_motion *motion, const float *pressure, uint32_t count);
} sq_liquid_kernels;
