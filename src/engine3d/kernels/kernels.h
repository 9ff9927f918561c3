/* The inner loops, compiled once for each vector width. Every width gives the same bits: what lanes
 * add to a particle is added in the order of the items. */
#pragma once

#include "base/sort.h"
#include "engine3d/state/sim.h"

typedef struct sq3_particles {
    const sq_four *position, *velocity;
    const float *inverse_mass;
    sq_four *force;
    uint32_t count;
} sq3_particles;

/* What a closed surface is to its gas. */
typedef struct sq3_enclosure {
    float volume;
    float gradient; /* the sum of |dV/dx|^2 / mass */
} sq3_enclosure;

/* Stores dV/dx for each corner of a cell, and returns the sum of their squares over the masses. */
static inline float sq3_cell_gradients(const sq_vec3 at[4], const uint32_t particles[4],
                                       const float *inverse_mass, sq_vec3 gradients[4]) {
    static const uint8_t facing[4][3] = {{1, 3, 2}, {0, 2, 3}, {0, 3, 1}, {0, 1, 2}};
    float sum = 0.0f;
    for (uint32_t i = 0; i < 4; i++) {
        gradients[i] = sq3_scale(
            sq3_area_normal(at[facing[i][0]], at[facing[i][1]], at[facing[i][2]]), 1.0f / 6.0f);
        sum += sq3_dot(gradients[i], gradients[i]) * inverse_mass[particles[i]];
    }
    return sum;
}

/* Which features of a and of b are paired. */
typedef enum sq3_pairing {
    SQ3_POINT_FACE,
    SQ3_FACE_POINT,
    SQ3_EDGE_EDGE,
    SQ3_PAIRINGS
} sq3_pairing;

static inline sq3_feature_kind sq3_kind_of_a(sq3_pairing pairing) {
    return (const sq3_feature_kind[]){SQ3_POINTS, SQ3_FACES, SQ3_EDGES}[pairing];
}

static inline sq3_feature_kind sq3_kind_of_b(sq3_pairing pairing) {
    return (const sq3_feature_kind[]){SQ3_FACES, SQ3_POINTS, SQ3_EDGES}[pairing];
}

/* Looks for features that are within `reach`, or will be in `seconds` at their present speeds. */
typedef struct sq3_proximity_query {
    sq3_pairing pairing;
    const sq_triangle *corners_a, *corners_b;
    const sq_four *position_a, *position_b, *velocity_a, *velocity_b;
    float reach, seconds;
    float closing_limit; /* m/s that is allowed for at most; most pairs are too far even for that */
} sq3_proximity_query;

/* Where two features are nearest. */
typedef struct sq3_proximity {
    sq_four normal;  /* from b to a */
    sq_four weights; /* of the corners of a and then of b; those of each sum to 1 */
    float distance;
    uint32_t index; /* among the pairs that were given */
    bool inner;     /* away from the rim of a face and the ends of edges */
} sq3_proximity;

/* The same for particles and a plane or, if it is `round`, the centre of a sphere. */
typedef struct sq3_smooth_query {
    sq_four point, normal;
    float reach, seconds;
    bool round;
} sq3_smooth_query;

typedef struct sq3_kernels {
    /* Each adds to the forces. No spring gains more than `hardest` N/m by stiffening. */
    sq3_peaks (*add_springs)(const sq3_particles *particles, const sq3_tuning *tuning,
                             float hardest);
    void (*add_cells)(const sq3_particles *particles, const sq3_cell *cells, const sq_vec2 *onsets,
                      uint32_t count, float rate);

    /* Stores six times dV/dx for each particle. */
    sq3_enclosure (*measure_enclosure)(const sq3_particles *particles, const sq_triangle *faces,
                                       uint32_t count, sq_four *gradient);
    /* Returns the volume, and whether every face looks away from `center`. */
    float (*measure_surface)(const sq_four *position, const sq_triangle *faces, uint32_t count,
                             sq_four center, bool *star_shaped);

    /* Each lists particles, and returns how many: those that are too fast or leave their free
     * balls; and those that are near the wall. */
    uint32_t (*find_unsafe_moves)(const sq3_collider *own, const sq_four *free_balls, float seconds,
                                  uint32_t *found);
    uint32_t (*find_near_wall)(const sq3_collider *own, const sq3_smooth_query *wall,
                               uint32_t *found);
    /* Moves them, and returns how far any has strayed from the forecast along an axis. */
    float (*advance)(const sq3_collider *own, const sq3_forecast *forecast, float seconds);

    /* Sets its `creases`, for those positions. */
    void (*find_creases)(const sq3_collider *own, const sq_four *position);
    /* Fits the tree to particles that are each somewhere in a box. */
    void (*fit_tree)(sq3_features *features, sq3_feature_kind kind, const sq_four *low,
                     const sq_four *high);
    /* Replaces `found` with the slots whose boxes overlap. Of two edges, one must be a crease.
     * Within one collider, each pair comes once, and none that shares a particle. */
    void (*overlapping_slots)(const sq_allocator *heap, const sq3_collider *a,
                              sq3_feature_kind kind_a, const sq3_collider *b,
                              sq3_feature_kind kind_b, sq_keyed_list *found);
    /* Returns how many it found among that run of the pairs. */
    uint32_t (*find_proximities)(const sq3_proximity_query *query, const sq_keyed *pairs,
                                 sq_range run, sq3_proximity *found);
} sq3_kernels;

extern const sq3_kernels sq3_base_kernels;
extern const sq3_kernels sq3_wide_kernels; /* only with SQ_HAS_WIDE_KERNELS */

/* The widest that this processor can run. */
const sq3_kernels *sq3_best_kernels(void);
