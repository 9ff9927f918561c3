/* The liquid's state within one tick. No result depends on what it held in the last. */
#pragma once

#include "engine/kernels/liquid_kernels.h"
#include "engine/state/island.h"

enum {
    SQ_GROUP_PARTICLES = 32, /* in a row of the sorted order, which share a box in searches */
    SQ_SLICE_PARTICLES = 256 /* in one thread's job */
};

/* When a particle has no way out, the weaker give way first. */
typedef enum sq_firmness {
    SQ_OPEN_EDGE,
    SQ_CLOSED_EDGE,
    SQ_WALL_SEGMENT
} sq_firmness;

/* A segment of a wall, or an edge of a body. It keeps liquid on either side. */
typedef struct sq_barrier {
    sq_vec2 ends[2], last_ends[2]; /* now, and a substep ago */
    sq_vec2 tangent;
    float length;
    float stride; /* m that either end moved in that substep */
    float effect; /* share of the usual fullness that it adds; less for a light edge */
    sq_firmness firmness;
    uint32_t nodes[2];
    const sq_wall *wall; /* or NULL */
} sq_barrier;

/* An end of a barrier, as the liquid's impulses see it. */
typedef struct sq_barrier_node {
    uint32_t particle; /* or SQ_NONE for a wall's */
    sq_vec2 start;     /* of a wall's, as the tick began */
    sq_vec2 velocity;
    sq_vec2 impulse; /* N s that the body takes in, evenly, over the substep */
    float inverse_mass;
} sq_barrier_node;

/* A particle and a barrier that are near each other. */
typedef struct sq_boundary_contact {
    uint32_t particle, barrier;

    /* Measured at the start of a substep. */
    float height;  /* m to the left of the barrier */
    float along;   /* m from its first end */
    float gap;     /* m: its distance half a substep on */
    float covered; /* share of the reach, to either side of it, that the barrier spans */
    float by_along, by_length; /* 1/m: how that grows with `along`, and with the length */
    float wetted;              /* the fullness that a heavy barrier would add */
} sq_boundary_contact;

/* A run of the sorted particles. Its job writes only to those. */
typedef struct sq_slice {
    sq_range particles;
    sq_indices neighbours;
    uint8_t rounds[SQ_SLICE_PARTICLES / SQ_BLOCK];
    SQ_ARRAY(sq_boundary_contact) contacts;
    sq_indices found;
    sq_liquid_sums sums;
    float top_speed;
} sq_slice;

/* All of a particle, on its way to its new place. */
typedef struct sq_sorted_particle {
#define SQ_DECLARE(type, name) type name;
    SQ_LIQUID_FIELDS(SQ_DECLARE)
#undef SQ_DECLARE
    uint8_t crushed;
} sq_sorted_particle;

typedef struct sq_flow {
    sq_world *world;
    const sq_liquid_kernels *kernels;
    sq_liquid_law law;
    float elapsed; /* s of the tick */

    sq_sorter sorter;
    SQ_ARRAY(sq_sorted_particle) sorted;
    sq_vec2 origin, scale; /* of the grid: m, and its columns and rows in one */
    sq_indices keys;
    SQ_ARRAY(float) columns; /* the grid's other arrays, one after another */
    sq_liquid_grid grid;
    SQ_ARRAY(sq_liquid_probe) probes;
    SQ_ARRAY(sq_vec2) accelerations;
    SQ_ARRAY(uint8_t) crushed; /* between walls, with no way out; they go when the tick ends */
    SQ_ARRAY(sq_slice) slices; /* some may be left from when there was more */
    uint32_t slice_count;

    sq_liquid_extent extent; /* of all of it, when it was last sorted */
    SQ_ARRAY(sq_barrier) barriers;
    SQ_ARRAY(sq_barrier_node) nodes; /* those of bodies come first */
    uint32_t body_nodes;
    bool barriers_move;
    sq_box_tree barrier_tree; /* round all that each swept in the last substep */
    sq_indices found;
} sq_flow;

typedef void sq_slice_stage(const sq_flow *flow, sq_slice *slice);

/* On the world's workers. */
void sq_on_slices(const sq_flow *flow, sq_slice_stage *stage);

static inline float sq_spacing_of(const sq_flow *flow, uint32_t particle) {
    return flow->law.traits[flow->world->liquid.kind[particle]].radius / SQ_KERNEL_RADIUS;
}

/* The group that starts there, within a longer run. */
static inline sq_range sq_group_at(uint32_t first, sq_range run) {
    const uint32_t left = sq_end(run) - first;
    return (sq_range){first, left < SQ_GROUP_PARTICLES ? left : SQ_GROUP_PARTICLES};
}
