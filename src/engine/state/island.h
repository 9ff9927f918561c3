/* A group of bodies that may touch during one tick. Each island takes its own substeps, so one
 * stiff or fast body slows only its neighbours. Nothing here outlives the tick. */
#pragma once

#include "engine/state/world.h"

/* The load on a body from its contacts in the last substep. */
typedef struct sq_support {
    float wall_moment; /* N m s from walls; see sq_pair */
    float wall_load;   /* N s along their normals */
    float load;        /* N s from other bodies */

    bool touching; /* anything */
    bool hooked;   /* an edge of it presses on a wall's corner */
} sq_support;

/* What walls did to a body over the whole tick, if any wall of the world is bouncy. */
typedef struct sq_wall_blow {
    sq_vec2 impulse;     /* N s along their normals */
    float total, bouncy; /* N s: the sum of its parts, and of each times its wall's bounce */
} sq_wall_blow;

/* An awake body's state within one tick. */
typedef struct sq_body_sim {
    sq_body *body;
    sq_box bounds;
    float speed;        /* of its fastest particle, m/s */
    float margin;       /* speculative: m that it may move before its contacts are found again */
    float bounds_error; /* m that it may have moved since `bounds` was measured */
    sq_vec2 start_velocity; /* of its centre, if the island is watched */
    struct sq_body_sim
        *next_linked;      /* a chain through each set of linked bodies, from its oldest */
    bool follows;          /* it is not the first of its chain */
    float linked_mass;     /* kg, with all that hangs on it */
    float contents_mass;   /* kg of liquid in it; only if the hand holds it */
    float field_frequency; /* see force_fields.h; 0 if no field acts on it */
    sq_spring_law law;
    float stiffened_rate; /* see stiffening.h; 0 if it does not stiffen */
    uint32_t substeps;    /* the fewest for it in this tick */
    sq_gas gas;
    float start_area;       /* m^2, if it holds gas */
    float mean_edge;        /* m, if it holds gas; else 0 */
    float gas_inverse_mass; /* how fast its area grows under unit pressure, m^2/s^2 for each N/m */
    float gas_rate;         /* bound on the angular frequency squared of its gas, 1/s^2 */
    sq_support support;
    sq_wall_blow blow;
    sq_motion motion;     /* after the last substep */
    float inertia;        /* kg m^2, likewise */
    float spin_change;    /* rad/s, from rolling resistance */
    float closing_speed;  /* m/s at which it uses up its margin; the next three serve to find it */
    float wall_clearance; /* m that it may still move before a wall could matter */
    float relative_share; /* share of its speed at which it passes its neighbours */
    sq_box velocities;    /* of its particles */

    float wall_speed;          /* m/s of the fastest wall that it may meet */
    const sq_wall *stopped_by; /* in this substep, if it is rigid */
    uint32_t node;             /* see rigid/machine.h; 0 for none */
    bool jointed;
    bool wet;        /* the liquid may touch it */
    bool near_walls; /* it may have contacts with some */
    bool crushed;    /* between walls, with no way out; it goes when the tick ends */

    uint32_t tile;
    bool stale;    /* it has used up its margin */
    bool driven;   /* by wind, water, liquid, lift, a motor or a field */
    bool fresh;    /* this is its first tick among these walls */
    bool squashed; /* so flat that its inner particles may be squeezed out */
    bool crossed;  /* its surface crosses itself */
} sq_body_sim;

/* Two bodies whose boxes meet. The first is the older. */
typedef struct sq_pair {
    sq_body_sim *sims[2];
    uint32_t first_link;      /* the first link between them, or SQ_NONE */
    uint32_t entangled_ticks; /* before this one */
    float pressed;            /* N s in all their contacts, in the last substep */
    float moments[2];   /* N m s: those impulses times their arms about each middle, all counted as
                           positive */
    sq_vec2 pushed;     /* N s on the first that this comes to */
    bool entangled;     /* they reach into each other */
    bool depenetrating; /* they are being pushed apart as wholes */
} sq_pair;

static inline bool sq_is_stale(const sq_pair *pair) {
    return pair->sims[0]->stale || pair->sims[1]->stale;
}

/* A link, with its ends counted over the whole world. */
typedef struct sq_island_link {
    sq_spring spring;
    uint32_t next; /* between the same two bodies, or SQ_NONE */
} sq_island_link;

typedef struct sq_island_joint {
    sq_joint *joint;
    sq_body_sim *sims[2]; /* the first is NULL for the world */
} sq_island_joint;

typedef struct sq_island {
    sq_body_sim *sims;
    sq_pair *pairs;
    const sq_island_link *all_links; /* of the whole world */
    uint32_t *links;                 /* those in this island */
    sq_island_joint *joints;
    uint32_t joint_count, rigid_count;
    uint32_t body_count, pair_count, link_count, particle_count;
    float substep;      /* s */
    float highest_rate; /* bound on any angular frequency squared, 1/s^2 */
    sq_spring_law link_law;
    bool links_stiffen;
    bool heun;
    bool wet;      /* it has all the wet bodies, and is stepped with the liquid */
    bool watched;  /* some body raises contact events */
    bool comoving; /* its closing speeds may be less than its speeds */

    bool depenetrating; /* some of its bodies are being pushed apart */
} sq_island;
