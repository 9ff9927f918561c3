/* A body and another, itself or a wall, for as long as they are near. */
#pragma once

#include "engine3d/dynamics/links.h"
#include "engine3d/tolerances.h"

/* Keeps two features a gap apart. It lists only the particles that can move. */
typedef struct sq3_constraint {
    sq_four normal, friction; /* the second is an impulse */
    float impulse;
    float mass;        /* effective */
    float least_speed; /* along the normal */
    uint32_t count;
    sq_four *velocity[4];
    float weight[4], response[4]; /* negative for those of b; the second is over the mass */
    sq_vec3 point;
    uint32_t feature_a, feature_b; /* slots; the first has its sq3_pairing in the top two bits */
} sq3_constraint;

#define SQ3_PAIRING_SHIFT 30u

/* What its contacts have done to a in this tick. */
typedef struct sq3_load {
    sq_four impulse,
        moment; /* along their normals; and the sum of their sizes times their places */
    float total;
} sq3_load;

typedef struct sq3_pair {
    uint64_t name;   /* the serials of its sq3_pair_memory, with that of a in the upper half */
    sq3_body *a, *b; /* b is NULL for a wall */
    const sq3_wall *wall;
    const sq3_collider *colliders[2];
    float gap, friction;
    const sq3_pair_memory *last; /* or NULL */

    bool searched;
    sq_keyed_list ties;               /* the particles of a and of b that links join */
    sq_keyed_list near[SQ3_PAIRINGS]; /* the features that may meet while the forecasts hold */
    SQ_ARRAY(sq3_constraint) constraints;
    sq3_load load;

    /* While they reach into each other: see recovery/depenetration.h. */
    uint32_t overlap_ticks;
    sq_vec3 way_out;
    sq_indices handles[2];
} sq3_pair;

static inline void sq3_forget_features(sq3_pair *pair) {
    pair->searched = false;
    for (uint32_t pairing = 0; pairing < SQ3_PAIRINGS; pairing++) {
        pair->near[pairing].count = 0;
    }
}

static inline bool sq3_is_self(const sq3_pair *pair) {
    return pair->a == pair->b;
}

/* Edges between faces stand a thickness closer, which is as close as their ends let any come that
 * are not creases. So nothing changes when one becomes a crease. Likewise a sphere that is large
 * beside a face rests on its corners alone. */
static inline float sq3_gap(const sq3_pair *pair, sq3_pairing pairing) {
    if (pair->wall) {
        return pair->gap -
               (pair->wall->def.kind == SQ3_SPHERE ? SQ3_SPHERE_SINK * pair->a->thickness : 0.0f);
    }
    const bool faced = !pair->colliders[0]->bare && !pair->colliders[1]->bare;
    return pairing == SQ3_EDGE_EDGE && faced ? 0.5f * pair->gap : pair->gap;
}

/* Planes and spheres meet particles by formula, not by features. */
static inline bool sq3_is_smooth(const sq3_wall *wall) {
    return wall->def.kind == SQ3_PLANE || wall->def.kind == SQ3_SPHERE;
}

static inline bool sq3_filters_meet(sq_filter a, sq_filter b) {
    return (a.category & b.mask) != 0 && (b.category & a.mask) != 0;
}
