/* The inner loops. They know nothing of worlds or bodies: they take plain arrays, and blocks that
 * hold eight of something side by side. table.c compiles them once for each width of vector. */
#pragma once

#include "base/array.h"
#include "base/vec2.h"
#include "engine/kernels/rounding.h"
#include "engine/tolerances.h"

#include <squidge.h>

enum {
    SQ_BLOCK = 8
};

typedef struct sq_kinematics {
    const sq_vec2 *position, *velocity;
} sq_kinematics;

typedef struct sq_edge_view {
    const sq_vec2 *position;
    const sq_edge *edges; /* NULL for a ring, whose edge i runs from point i to the next */
    uint32_t count;
} sq_edge_view;

/* A counter-clockwise triangle. */
typedef struct sq_cell {
    uint32_t corners[3];
    float rest_area;         /* derived */
    float rest_inverse_mass; /* derived; see cells.c */
} sq_cell;

/* A lane that holds no spring has neither stiffness nor damping. */
typedef struct sq_spring_block {
    float rest[SQ_BLOCK], stiffness[SQ_BLOCK], damping[SQ_BLOCK];
    uint32_t a[SQ_BLOCK], b[SQ_BLOCK];
    uint32_t loose; /* how many springs it has; 0 if `a` and `b` each count up by one */
    float
        stiffening[SQ_BLOCK]; /* m of stretch at which the tension is twice Hooke's; 0 for never */
    /* N. Between ticks, the stress that has yet to relax; within one, the tension less that. */
    float stress[SQ_BLOCK];
} sq_spring_block;

/* What the springs of a body do besides obeying Hooke. */
typedef struct sq_spring_law {
    bool pull_only;
    float relaxation;      /* share by which they are stiffer at first, until that stress relaxes */
    float most_stiffening; /* times a spring's stiffening, past which it is straight again; 0 if
                              none has any */
} sq_spring_law;

typedef struct sq_gas {
    float amount;        /* nRT, J */
    float least_area;    /* m^2; a crushed or inverted outline counts as this, to keep it finite */
    float most_pressure; /* N/m */
    float relaxation;    /* as for springs: squeezed gas is warmer at first */
    float relaxed_pressure; /* N/m */
} sq_gas;

/* The ideal gas law. */
static inline float sq_gas_pressure(const sq_gas *gas, float area) {
    return sq_min(gas->amount / sq_max(area, gas->least_area), gas->most_pressure);
}

static inline float sq_pressure_on_skin(const sq_gas *gas, float area) {
    const float pressure = sq_gas_pressure(gas, area);
    return sq_max(pressure + gas->relaxation * (pressure - gas->relaxed_pressure), 0.0f);
}

/* One substep of dv/dt = a - drag v, solved exactly for a constant a, so any drag is stable. */
typedef struct sq_velocity_step {
    sq_vec2 gravity;
    float kept;    /* share of the old velocity */
    float seconds; /* for which the acceleration counts */
} sq_velocity_step;

/* The particles of one body. */
typedef struct sq_particle_span {
    const sq_vec2 *position;
    sq_vec2 *velocity;
    const float *mass, *inverse_mass;
    uint32_t count;
} sq_particle_span;

typedef struct sq_outline_size {
    float area;    /* the signed shoelace sum: negative when the outline is inside out */
    float squares; /* of the lengths of its edges */
} sq_outline_size;

typedef struct sq_edge_block {
    float ax[SQ_BLOCK], ay[SQ_BLOCK], bx[SQ_BLOCK], by[SQ_BLOCK];
    float before_x[SQ_BLOCK], before_y[SQ_BLOCK]; /* in a ring, the point before `a` */
    uint32_t edge[SQ_BLOCK];
    uint32_t count;
    bool of_ring;
} sq_edge_block;

/* The part of a box that reaches at least `least` along an axis. */
typedef struct sq_region {
    sq_box box;
    sq_vec2 axis;
    float least;
} sq_region;

typedef struct sq_nearness {
    const sq_vec2 *position;
    float range;
    float slack; /* m that a point may move before the next search */
} sq_nearness;

/* Every contact keeps a point away from a segment. */
typedef enum sq_contact_family {
    SQ_BETWEEN_BODIES,
    SQ_ON_WALLS,   /* the segment is fixed */
    SQ_ON_CORNERS, /* the point is fixed */
    SQ_FAMILY_COUNT
} sq_contact_family;

/* No two contacts of a block share a particle, so all are solved at once. A spare lane has no gap,
 * and names the particles of the first. */
typedef struct sq_contact_block {
    uint32_t point[SQ_BLOCK], a[SQ_BLOCK],
        b[SQ_BLOCK]; /* particles; the segment runs from a to b */
    float point_inverse_mass[SQ_BLOCK], a_inverse_mass[SQ_BLOCK],
        b_inverse_mass[SQ_BLOCK]; /* 1/kg */
    float gap[SQ_BLOCK];          /* m to keep between them */
    float friction[SQ_BLOCK];
    float normal_impulse[SQ_BLOCK], friction_impulse[SQ_BLOCK]; /* N s over the last substep */

    /* Measured again at every substep. */
    float normal_x[SQ_BLOCK], normal_y[SQ_BLOCK]; /* the way in which the point is pushed */
    float along[SQ_BLOCK];                        /* where the segment is pushed: 0 at a, 1 at b */
    float distance[SQ_BLOCK];                     /* negative if the point has got through */
    float mass[SQ_BLOCK];                         /* effective, in kg; 0 while the contact is off */
    float velocity_bias[SQ_BLOCK]; /* least separating speed, m/s; negative while there is room */

    /* Not for the kernels: which contact this is. */
    uint32_t subject[SQ_BLOCK], feature[SQ_BLOCK], owner[SQ_BLOCK];

} sq_contact_block;

/* What a block of contacts with walls has besides. */
typedef struct sq_wall_block {
    float x[2][SQ_BLOCK], y[2][SQ_BLOCK]; /* the segment's ends, or the corner */
    float bounce[SQ_BLOCK];
    float slip[SQ_BLOCK];         /* m/s that its own motion adds to the sliding */
    uint32_t one_sided[SQ_BLOCK]; /* all ones for an infinite line, which is solid on its left */
} sq_wall_block;

typedef struct sq_contact_run {
    sq_contact_family family;
    sq_contact_block *blocks;
    const sq_wall_block *walls;
    uint32_t count;
} sq_contact_run;

/* What a machine's impulses act on: a rigid body, a patch of a soft one, or the world. */
typedef struct sq_machine_node {
    union {
        struct {
            sq_vec2 velocity;
            float spin;
        };
        float motion __attribute__((vector_size(16)));
    };
    union {
        struct {
            sq_vec2 shift; /* in the last substep */
            float turn;
        };
        float move __attribute__((vector_size(16)));
    };
    float inverse_mass, inverse_inertia;
} sq_machine_node;

/* One of the two points of each contact in a block. One that is missing has no masses. */
typedef struct sq_rigid_points {
    float normal_arms[2][SQ_BLOCK], friction_arms[2][SQ_BLOCK]; /* m, about each node's centre */
    float normal_mass[SQ_BLOCK], friction_mass[SQ_BLOCK];
    float force[SQ_BLOCK], friction_force[SQ_BLOCK];
    float spare[SQ_BLOCK], wall_parting[SQ_BLOCK];
} sq_rigid_points;

/* Contacts between nodes; see rigid/machine.h. Spare lanes join the world to itself. */
typedef struct sq_rigid_block {
    uint32_t nodes[2][SQ_BLOCK];
    float inverse_mass[2][SQ_BLOCK], inverse_inertia[2][SQ_BLOCK];
    float normal_x[SQ_BLOCK], normal_y[SQ_BLOCK], friction[SQ_BLOCK], kept[SQ_BLOCK];
    float wall_slip[SQ_BLOCK], wall_spin[SQ_BLOCK];
    float rolling_arm[SQ_BLOCK], rolling_torque[SQ_BLOCK];
    sq_rigid_points points[2];
    bool has_discs;
} sq_rigid_block;

typedef struct sq_kernels {
    const char *name;
    const struct sq_liquid_kernels *liquid;

    /* forces.h: each adds to `force`. */
    void (*add_springs)(const sq_spring_block *blocks, uint32_t count, sq_spring_law law,
                        sq_kinematics state, sq_vec2 *force);
    /* Replaces each stress with the tension less it, which turns either meaning into the other. */
    void (*trade_stresses)(sq_spring_block *blocks, uint32_t count, sq_spring_law law,
                           const sq_vec2 *position);
    void (*relax_stresses)(sq_spring_block *blocks, uint32_t count, float kept);
    /* The highest stretch of any spring, in times its stiffening. */
    float (*peak_stiffening)(const sq_spring_block *blocks, uint32_t count,
                             const sq_vec2 *position);
    /* The springs and the gas of a ring of `count` points, whose spring i is in lane i. */
    void (*add_ring)(const sq_spring_block *blocks, uint32_t count, const sq_gas *gas,
                     sq_kinematics state, sq_vec2 *force);

    /* motion.h */
    /* Also zeroes `force`. Returns false if some speed may then be past the limit, or not finite.
     */
    bool (*integrate_velocities)(const sq_velocity_step *step, const sq_particle_span *particles,
                                 sq_vec2 *force);
    /* Squared; infinite if any is not finite. */
    float (*top_speed)(const sq_vec2 *velocity, uint32_t count);
    void (*integrate_positions)(sq_vec2 *position, const sq_vec2 *velocity, uint32_t count,
                                sq_move move);
    sq_motion (*fit_motion)(const sq_particle_span *particles, float *moment_of_inertia);
    /* Keeps a share of the wobble, and changes the spin. */
    void (*calm)(const sq_particle_span *particles, const sq_motion *motion, float wobble_kept,
                 float spin_change);

    /* outlines.h */
    sq_box (*bounds)(const sq_vec2 *points, uint32_t count);
    /* How far the points reach along the axis. */
    float (*extent_along)(const sq_vec2 *points, uint32_t count, sq_vec2 axis);
    sq_outline_size (*measure_outline)(const sq_edge_view *outline);
    /* Whether the outline goes once round the middle, always forward and this clear of it. */
    bool (*is_star_shaped)(const sq_edge_view *outline, sq_vec2 middle, float clear);
    /* The first cell that is below this share of its rest area, or else `count`. */
    uint32_t (*find_crushed)(const sq_cell *cells, uint32_t count, const sq_vec2 *points,
                             float share);

    /* nearness.h: each fills its last argument, which has a block of room to spare, and returns
     * how many it found. */
    uint32_t (*points_in)(const sq_vec2 *points, uint32_t count, const sq_region *region,
                          uint32_t *found);
    uint32_t (*edges_in)(const sq_edge_view *view, const sq_region *region, sq_edge_block *found);
    /* Lists 8 times a point's place in `points`, plus the lane of an edge that it could meet. */
    uint32_t (*edges_near)(const sq_edge_block *block, const uint32_t *points, uint32_t count,
                           const sq_nearness *search, uint32_t *found);
    /* Bit 8 i + k is set if edge i of the first may cross edge k of the second. */
    uint64_t (*edges_across)(const sq_edge_block *first, const sq_edge_block *second);

    /* contacts.h and impulses.h */
    /* Takes the positions and the velocities from before the substep's forces. Between bodies that
     * are too slow to trip over an edge's end, the velocities may be NULL. */
    void (*measure_contacts)(sq_contact_run run, sq_kinematics state, float substep);
    /* Applies the last substep's impulses again, as a first guess. */
    void (*warm_start)(sq_contact_run run, sq_vec2 *velocity);
    /* One Gauss-Seidel pass. */
    void (*solve_contacts)(sq_contact_run run, sq_vec2 *velocity);

    /* Passes take turns at which of two points is `first`, so that neither is favoured. The last
     * moves the gaps along by the nodes' last moves. */
    void (*warm_start_rigid)(sq_rigid_block *blocks, uint32_t count, sq_machine_node *nodes,
                             float substep);
    void (*solve_rigid)(sq_rigid_block *blocks, uint32_t count, sq_machine_node *nodes,
                        float substep, uint32_t first);
    void (*advance_rigid)(sq_rigid_block *blocks, uint32_t count, const sq_machine_node *nodes);
} sq_kernels;

extern const sq_kernels sq_base_kernels;
extern const sq_kernels sq_wide_kernels; /* only with SQ_HAS_WIDE_KERNELS */

/* The widest that this processor can run. */
const sq_kernels *sq_best_kernels(void);
