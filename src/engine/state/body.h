/* One body, by concern. Its particles, springs, edges and cells are runs of the world's arrays.
 *
 * What is "derived" is rebuilt from the rest, and is neither hashed nor saved. */
#pragma once

#include "engine/kernels/kernels.h"

#include <squidge/state.h>

typedef struct sq_spring {
    uint32_t a, b;
    float rest, stiffness, damping, tear;
    sq_muscle muscle;
    float stiffening;
    float stress; /* only while it has no slot; see sq_spring_stress */
    float active_rest, stable_stiffness, stable_damping; /* derived: what the solver uses */
    uint32_t slot; /* derived: its lane among the spring blocks, or SQ_NONE */
} sq_spring;

/* What holds for the whole of it; stiffness and damping are in its springs. */
typedef struct sq_bulk_material {
    sq_integrator integrator;
    float calm, friction, yield, lift;
    float motor_speed, motor_torque;
    bool beads_collide;
} sq_bulk_material;

typedef struct sq_gas_chamber {
    float gas, inflate, temperature;
    float filled; /* share of the gas let in so far */
    float stress; /* N/m that have yet to relax */
    bool venting; /* derived: some edge is torn open */
} sq_gas_chamber;

typedef struct sq_body_recovery {
    bool placed;             /* it has been moved clear of the walls */
    uint32_t tangled_ticks;  /* how long it has been folded or inside out */
    uint32_t shape_ticks;    /* how much longer it is eased back into shape */
    uint32_t slipping_ticks; /* how much longer it shrinks, to slip off what it is wound round */
    uint32_t unbroken_ticks; /* how much longer a new piece is spared from tearing */
} sq_body_recovery;

/* What the program has asked of the next tick. */
typedef struct sq_body_input {
    bool pushed;      /* by the outside forces of its particles */
    bool moving_pins; /* at the velocities that they have */
} sq_body_input;

/* Derived when the body is added. */
typedef struct sq_body_geometry {
    uint32_t outline_count; /* of its edges, without the holes */
    bool has_limbs;         /* particles that neither its surface nor its cells hold */
    bool edges_in_order;    /* edge i runs from particle i to the next, and the last to the first */
    float rest_area;
    float rest_perimeter; /* the length of all its edges */
    float skin;           /* m by which its surface stands off its edges */
    float self_gap;       /* m kept between parts of its own surface */
    float bead_radius;    /* the largest; 0 if it has no beads */
    uint32_t cells_per_particle;
} sq_body_geometry;

/* Only for a rigid body. */
typedef struct sq_rigid_shape {
    float bounce;
    bool round;
    /* Derived: see rigid.h. */
    sq_vec2 centroid;   /* in its shape */
    float gyration;     /* m^2: its inertia over its mass */
    float reach;        /* m from there to its furthest corner */
    float corner_share; /* of its mass */
    sq_range pieces;    /* by sq_tune: its convex parts, in the world's */
} sq_rigid_shape;

/* Derived by sq_tune. */
typedef struct sq_body_tuning {
    bool can_tear, has_muscles, stiffens;
    float relaxation; /* of its springs; see sq_spring_law */
    bool plain_ring;  /* spring i lies along edge i, and that is all there is to it */
    sq_range spring_blocks;
    float most_inverse_mass;
    uint32_t substeps;        /* the fewest that keep its springs stable */
    uint32_t cell_substeps;   /* the same for its cells, while any is crushed */
    float spring_rate;        /* bound on its highest angular frequency squared, 1/s^2 */
    float stable_gas;         /* J */
    uint32_t limits_reported; /* a bit for each sq_event_type that has been reported */
} sq_body_tuning;

/* Kept for the program, and passed on to the body's pieces. It has no effect on the motion. */
typedef struct sq_body_tags {
    uint32_t color;
    uint32_t picture; /* counted from 1; 0 for none */
    uint64_t user_data;
    bool watched; /* it raises contact events */
} sq_body_tags;

typedef struct sq_body {
    sq_body_id id;
    sq_body_kind kind;
    sq_range particles, springs, cells;
    sq_range edges; /* its surface: the sides of its outline or, with none, its springs */
    bool closed;    /* its edges form a counter-clockwise outline, then a clockwise loop a hole */
    uint32_t still_ticks; /* see sleep.h */
    float mass;           /* derived */
    uint32_t pin_count;   /* derived */

    sq_filter filter;
    sq_bulk_material material;
    sq_gas_chamber chamber;
    sq_rigid_shape rigid;
    sq_body_recovery recovery;
    sq_impact impact;
    sq_body_input input;
    sq_body_geometry geometry;
    sq_body_tuning tuning;
    sq_body_tags tags;
} sq_body;

static inline sq_filter sq_default_filter(void) {
    return (sq_filter){SQ_DEFAULT_CATEGORY, SQ_ALL_CATEGORIES};
}

static inline bool sq_same_filter(sq_filter a, sq_filter b) {
    return a.category == b.category && a.mask == b.mask;
}

static inline bool sq_filters_collide(sq_filter a, sq_filter b) {
    return (a.category & b.mask) && (b.category & a.mask);
}
