/* A body as the solver works on it. */
#pragma once

#include "engine3d/state/collider.h"
#include "engine3d/state/measures.h"

enum {
    SQ3_BLOCK = 8
};

/* Springs, side by side for the kernels. Spare ones have no stiffness. */
typedef struct sq3_spring_block {
    uint16_t a[SQ3_BLOCK], b[SQ3_BLOCK];
    float rest[SQ3_BLOCK], per_rest[SQ3_BLOCK];
    float stiffness[SQ3_BLOCK], damping[SQ3_BLOCK]; /* limited to what is stable */
    float hardening[SQ3_BLOCK];                     /* stiffness / stiffening^2, or 0 */
} sq3_spring_block;

/* Of the quickest mode: omega^2 in 1/s^2, and gamma in 1/s. */
typedef struct sq3_rates {
    float stiffness, damping;
} sq3_rates;

/* What sq3_tune finds. */
typedef struct sq3_tuning {
    sq3_spring_block *springs;
    uint32_t block_count;
    sq3_rates at_rest, aligned; /* with its springs as they are in its shape, and all in line */
    float stiffest;             /* N/m */
    bool hardens;
    float gas_limit;     /* J */
    float gas_gradient;  /* the sum of |dV/dx|^2 / mass in its shape */
    float gas_curvature; /* 1/s^2 for each Pa, as the faces turn */
    sq_vec2 *cells;      /* for each, the volume and that sum at which it starts to push */
    float cell_crowding; /* how many cells' stiffness may add up in one mode */
    uint32_t limits;     /* a bit for each sq_event_type that says what was limited */
} sq3_tuning;

/* Where its particles are taken to be going: on at the velocities that they had or, if those are
 * slow, nowhere. The boxes of its trees cover that, and a margin. */
typedef struct sq3_forecast {
    sq_four *position, *velocity;
    float age, span; /* s */
    bool stale;      /* a particle has strayed from it, or it is about to run out */
    bool resting;    /* it has no velocities, and does not run out */
    bool fitted;     /* the trees have been */
    bool fresh;      /* in this substep */
    bool stored;     /* the body's `anchors` have it */
} sq3_forecast;

/* The wind's force on a particle is `across` times the air's velocity along that, plus `around`
 * times all of it. */
typedef struct sq3_air {
    sq_four wind, across;
    float around;
} sq3_air;

/* What walls have done to it in this tick. */
typedef struct sq3_blow {
    bool expected;    /* a bouncy wall is near, and so these two were noted as the tick began: */
    sq_vec3 velocity; /* of its centre */
    float energy;
    sq_vec3 impulse;
    float total, bouncy; /* the sizes of the impulses, and each times its wall's bounce */
    bool shared;         /* another body pressed on it too */
} sq3_blow;

struct sq3_sim {
    sq3_collider collider; /* it has the particles' motion during a tick */
    sq3_tuning tuning;
    sq_four *shape;
    sq_four *free_balls; /* for each particle, a centre and a squared radius with no wall inside */

    /* The rest is set anew in each tick. */
    sq3_box bounds;
    float top_speed, volume;
    float linked_mass; /* its own, and that of all that it is linked to */
    bool star_shaped;  /* every face looks away from its centre, so it cannot touch itself */
    bool self_crossed;
    bool has_partners, has_links;
    sq3_rates link_rates;
    sq3_forecast forecast;
    sq3_blow blow;
    sq3_rigid_fit rigid;
    sq3_motion calmed; /* that, after hysteresis */
    SQ_ARRAY(sq3_air) air;
    SQ_ARRAY(sq3_rates) link_loads;   /* what its links ask of each particle */
    SQ_ARRAY(sq_four) predicted, lag; /* for Heun's method: see dynamics/integrate.c */
};

/* With its collider, and not yet tuned. */
sq3_sim *sq3_new_sim(const sq_allocator *heap, const sq3_body *body);

void sq3_free_sim(const sq_allocator *heap, sq3_sim *sim);

/* Call whenever a wall appears, or may block what it did not. */
void sq3_forget_free_balls(const sq3_world *world);
