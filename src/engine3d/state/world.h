/* All that a 3D world is. Each body owns its arrays, so that one can change without the others. */
#pragma once

#include "base/array.h"
#include "base/assertion.h"
#include "base/vec3.h"
#include "common/pictures.h"

#include <squidge3d.h>

/* What the solver derives from a body or a wall. It is not state: it is made when a tick needs it,
 * and thrown away whenever what it was made from changes. */
typedef struct sq3_sim sq3_sim;
typedef struct sq3_collider sq3_collider;
typedef struct sq3_solver sq3_solver;

typedef struct sq3_bound_skin sq3_bound_skin;

/* A blow on a bouncy wall, as it began. */
typedef struct sq3_impact {
    float bounce;        /* 0 if there is none under way */
    float energy;        /* J, with that of gravity */
    float normal_energy; /* J/kg of its centre's motion along the normal, likewise */
    sq_vec3 normal;
} sq3_impact;

/* The most that any of its springs was deformed in the last substep. */
typedef struct sq3_peaks {
    float strain;    /* of either sign */
    float hardening; /* N/m gained by stiffening */
} sq3_peaks;

/* What a body remembers from tick to tick besides its particles. All zero when it is new. */
typedef struct sq3_progress {
    bool placed;  /* it has been moved clear of the walls */
    float filled; /* share of the gas let in so far, if it has an `inflate` time */
    uint32_t still_ticks;
    uint32_t tangled_ticks, shape_recovery_ticks;
    uint32_t unbroken_ticks;  /* for which it cannot yet tear again */
    uint32_t limits_reported; /* a bit for each sq_event_type */
    float pace;               /* substeps a second that it has lately needed */
    sq3_peaks peaks;
    sq3_impact impact;
} sq3_progress;

typedef struct sq3_body {
    uint32_t serial;
    uint64_t user_data;
    sq_filter filter;
    sq_body_kind kind;

    uint32_t particle_count;
    sq_vec3 *positions, *last_positions, *velocities, *shape;
    sq_vec2 *uvs; /* or NULL */
    float *masses;
    uint8_t *flags;

    SQ_ARRAY(sq3_spring_def) springs; /* with no SQ_AUTO */
    SQ_ARRAY(sq_triangle) faces;
    SQ_ARRAY(sq3_cell) cells; /* (b - a) x (c - a) . (d - a) > 0 in the shape */
    sq_indices pins;          /* rising; the particles with SQ_PINNED */

    float calm, friction, yield, lift;
    float gas, inflate;
    sq_integrator integrator;
    uint32_t color, picture;
    sq3_bound_skin *skin; /* or NULL */

    /* These follow from the rest. */
    bool closed, can_tear;
    float mass, rest_volume;
    float spacing;   /* m: the mean length of an edge of its surface, in the shape */
    float thickness; /* m */

    sq3_progress progress;
    /* While it barely moves, where its particles were when its contacts were last searched for. */
    SQ_ARRAY(sq_vec3) anchors;
    sq3_sim *sim;
} sq3_body;

typedef struct sq3_wall {
    uint32_t serial;
    sq3_wall_def def; /* it owns the arrays */
    sq3_collider *collider;
} sq3_wall;

typedef struct sq3_link {
    uint32_t serial;
    sq3_link_def def; /* with no SQ_AUTO */
} sq3_link;

typedef struct sq3_grip {
    uint32_t particle;
    float weight; /* the weights sum to 1 */
} sq3_grip;

/* It holds either one pin, which follows the cursor, or a patch of free particles. */
typedef struct sq3_hand {
    sq_body_id body;
    sq_vec3 cursor;
    sq_vec3 offset; /* from the grips to the point that was grabbed */
    SQ_ARRAY(sq3_grip) grips;
} sq3_hand;

/* A contact that carried a load as the last tick ended: the solver's first guess for the next. It
 * is only ever looked up, so one that names nothing does no harm. */
typedef struct sq3_cached_contact {
    uint32_t feature_a, feature_b;
    sq_vec3 normal, friction; /* a unit vector, and N */
    float force;              /* N */
} sq3_cached_contact;

/* What is remembered of a body and another, itself or a wall. Both must exist. */
typedef struct sq3_pair_memory {
    uint32_t a, b; /* serials; b is a wall's plus SQ3_WALL_SERIAL, or else no lower than a */
    uint32_t overlap_ticks; /* for which they have reached into each other */
    sq_vec3 way_out;        /* for a, while they do */
    sq_range contacts;      /* in the world's `cached_contacts` */
} sq3_pair_memory;

#define SQ3_WALL_SERIAL 0x80000000u

struct sq3_world {
    sq_host host;
    sq_workers workers;
    sq3_settings settings;

    /* Each by rising serial. */
    SQ_ARRAY(sq3_body) bodies;
    SQ_ARRAY(sq3_wall) walls;
    SQ_ARRAY(sq3_link) links;
    uint32_t last_body_serial, last_handle_serial;
    sq_pictures pictures;

    sq3_hand hand;
    float gust_phase;                /* turns */
    uint32_t moving_ticks;           /* in which anything was awake */
    SQ_ARRAY(sq3_pair_memory) pairs; /* by a, then b */
    SQ_ARRAY(sq3_cached_contact) cached_contacts;

    /* Not state. */
    SQ_ARRAY(sq3_event) events;
    uint32_t events_polled;
    uint32_t events_stale;          /* how many of them were there when the last tick ended */
    SQ_ARRAY(sq3_contact) contacts; /* of the last tick */
    sq3_solver *solver;
    void (*free_solver)(const sq3_world *world); /* only the solver knows what it holds */
    sq_refusal *error; /* apart, so that even a call that only reads the world may write it */
};

/* A body that has been still for this long may sleep. */
#define SQ3_ASLEEP (SQ_TICKS_PER_SECOND + 1u)

static inline const sq_allocator *sq3_heap(const sq3_world *world) {
    return &world->host.allocator;
}

/* NULL stays NULL. */
#define SQ3_DUPLICATE(heap, items, count)                                                          \
    ((items) ? sq_duplicate_in(heap, items, count, sizeof *(items)) : NULL)

/* J in it now. */
static inline float sq3_gas_held(const sq3_body *body) {
    return body->inflate > 0.0f ? body->gas * body->progress.filled : body->gas;
}

/* Each returns NULL if there is none. */
sq3_body *sq3_find_body(const sq3_world *world, sq_body_id id);
sq3_wall *sq3_find_wall(const sq3_world *world, sq_wall_id id);
sq3_link *sq3_find_link(const sq3_world *world, sq_link_id id);

static inline sq_body_id sq3_id_of(const sq3_body *body) {
    return (sq_body_id){body->serial};
}

static inline bool sq3_is_pinned(const sq3_body *body, uint32_t particle) {
    return body->flags[particle] & SQ_PINNED;
}

/* The result lasts until the next report. */
sq3_event *sq3_report(sq3_world *world, sq_event_type type, sq_body_id body, sq_vec3 point);

static inline uint32_t sq3_index_of(const sq3_world *world, const sq3_body *body) {
    return (uint32_t)(body - world->bodies.items);
}
