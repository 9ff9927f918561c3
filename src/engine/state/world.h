/* The world's data: flat arrays, in which each body owns one run of each.
 *
 * Springs, edges and cells count particles from the start of their body, so a body can be moved
 * or removed without renumbering. Fields marked "derived" are as in body.h. */
#pragma once

#include "base/assertion.h"
#include "base/box_tree.h"
#include "common/pictures.h"
#include "engine/state/body.h"
#include "engine/state/handle.h"
#include "engine/state/liquid.h"

#include <squidge/attractors.h>
#include <squidge/joints.h>
#include <squidge/state.h>

#define SQ_PARTICLE_FIELDS(FIELD)                                                                  \
    FIELD(sq_vec2, position)                                                                       \
    FIELD(sq_vec2, velocity)                                                                       \
    FIELD(sq_vec2, shape) /* the undeformed position */                                            \
    FIELD(sq_vec2, uv)    /* its place on the body's picture */                                    \
    FIELD(float, mass)                                                                             \
    FIELD(sq_bead, bead)                                                                           \
    FIELD(uint8_t, flags)                                                                          \
    FIELD(float, inverse_mass)    /* derived; 0 for a pin */                                       \
    FIELD(sq_vec2, last_position) /* derived; a tick ago, for drawing */                           \
    FIELD(sq_vec2, last_velocity)                                                                  \
    FIELD(sq_vec2, outside_force) /* for one tick, if the body is pushed */

typedef struct sq_particles {
#define SQ_DECLARE(type, name) type *name;
    SQ_PARTICLE_FIELDS(SQ_DECLARE)
#undef SQ_DECLARE
    uint32_t count, capacity;
} sq_particles;

typedef struct sq_link {
    sq_handle handle;
    sq_body_id body_a, body_b;
    sq_spring spring;
} sq_link;

typedef struct sq_wall {
    sq_handle handle;
    sq_filter filter;
    sq_range points; /* none for an infinite line */
    sq_vec2 line_point, line_normal;
    sq_vec2 unit_normal; /* derived */
    float friction, bounce;
    float stickiness, tack;
    float repulsion, falloff;
    sq_wall_motion motion;
    sq_vec2 velocity; /* derived: of its `about` in the last tick, with its swing */
} sq_wall;

typedef struct sq_joint {
    sq_handle handle;
    sq_joint_def def; /* its point and axis are not kept; `state` has them */
    sq_joint_state state;
    bool broken; /* only within a tick */
} sq_joint;

typedef struct sq_water {
    sq_handle handle;
    sq_box box;
    float density, drag;
} sq_water;

typedef struct sq_sensor {
    sq_handle handle;
    sq_box box;
    float radius;
    uint32_t mask;
} sq_sensor;

typedef struct sq_attractor {
    sq_handle handle;
    sq_attractor_def def; /* if it rides, its position is that at the start of the last tick */
} sq_attractor;

typedef SQ_ARRAY(sq_contact_event) sq_contact_events;
typedef SQ_ARRAY(sq_sensor_event) sq_sensor_events;

typedef struct sq_hand {
    sq_vec2 cursor;
    sq_body_id body;
    SQ_ARRAY(sq_grip) patch;
    sq_vec2 offset; /* from the patch to the point that was grabbed */
} sq_hand;

typedef enum sq_profile_zone {
    SQ_ZONE_ISLANDS,
    SQ_ZONE_DETECTION,
    SQ_ZONE_FORCES,
    SQ_ZONE_CONTACTS,
    SQ_ZONE_POSITIONS,
    SQ_ZONE_UPKEEP,
    SQ_ZONE_COUNT
} sq_profile_zone;

/* For benchmarks, with one thread: hears when a tick turns to another kind of work. */
typedef struct sq_profiler {
    void (*enter)(void *context, sq_profile_zone next);
    void *context;
} sq_profiler;

typedef SQ_ARRAY(sq_cached_contact) sq_contact_cache;
typedef SQ_ARRAY(sq_spring_block) sq_spring_blocks;
typedef SQ_ARRAY(sq_edge) sq_edge_list;

/* What even a call that only reads the world may write. */
typedef struct sq_query_memory {
    sq_refusal error;
    sq_box_tree segment_tree; /* of the wall points that start one */
    sq_box_tree body_tree;    /* of their indices */
    bool segment_tree_current, body_tree_current;
    sq_indices found;
    struct sq_plumbing *plumbing; /* see plumbing/scratch.h */
} sq_query_memory;

struct sq_world {
    sq_host host;
    const sq_allocator *heap; /* the host's */

    sq_settings settings;
    sq_particles particles;
    SQ_ARRAY(sq_spring) springs;
    sq_edge_list edges;
    SQ_ARRAY(sq_cell) cells;
    SQ_ARRAY(sq_body) bodies; /* by rising serial */
    SQ_ARRAY(sq_link) links;
    SQ_ARRAY(sq_joint) joints;
    SQ_ARRAY(sq_wall) walls;
    SQ_ARRAY(sq_vec2) wall_points; /* a segment runs from one to the next of the same wall */
    SQ_ARRAY(sq_water) waters;
    SQ_ARRAY(sq_sensor) sensors;
    SQ_ARRAY(sq_attractor) attractors;
    sq_liquid_state liquid;
    SQ_ARRAY(sq_tap) taps;
    SQ_ARRAY(sq_drain) drains;
    sq_pictures pictures;
    uint32_t moving_ticks; /* in which anything was awake; it sets how positions are rounded */
    float gust_phase;      /* turns */
    sq_hand hand;
    sq_contact_cache contact_cache;
    SQ_ARRAY(sq_overlap) overlaps; /* sorted by a, then b */
    uint32_t last_serial, last_handle;

    /* What has begun and not yet ended, in order of ids. It has no effect on the motion. */
    sq_contact_events touching;
    sq_sensor_events sensed;

    /* Derived. */
    sq_indices wall_of_point;
    sq_indices lines;          /* the walls that are infinite */
    sq_indices lively_walls;   /* in this tick, those that move or have a belt */
    float wall_speed;          /* m/s of the fastest point of those */
    SQ_ARRAY(sq_range) pieces; /* convex parts of rigid bodies: runs of the next */
    sq_indices piece_corners;  /* counter-clockwise, and counted from the start of their body */

    bool sleepers_current; /* no body has woken or gone to sleep since they were listed */
    const sq_kernels *kernels;
    sq_workers workers;
    sq_profiler profiler;
    sq_spring_blocks spring_blocks;
    bool tuned; /* the stable values match the bodies and links */
    sq_contact_events contact_events;
    sq_sensor_events sensor_events;
    SQ_ARRAY(sq_event) events;
    uint32_t events_polled, events_stale; /* those from before the last tick ended are stale */
    sq_query_memory *queries;
    struct sq_workspace *workspace;
};

/* Frees what the world's state owns. */
void sq_world_free_state(sq_world *world);

/* Swaps all that they hold. Each keeps its host, which must be alike, its workers, its error, and
 * the contact and sensor events that the program may be reading. */
void sq_trade_worlds(sq_world *a, sq_world *b);

/* The caller may fill in the rest of it. */
sq_event *sq_report(sq_world *world, sq_event_type type, sq_body_id body, sq_vec2 point);

/* Any bodies that are newer than `newest_before` are its pieces. */
void sq_report_cut(sq_world *world, sq_event_type type, sq_body_id body, sq_vec2 point,
                   uint32_t newest_before);
void sq_snap_link(sq_world *world, uint32_t index, sq_vec2 point);

/* The body just added takes the id and the place of an older one. The caller sees to the old one's
 * links, and to the hand. */
void sq_replace_with_newest(sq_world *world, sq_body_id id);

/* For a body that is about to jump to another place, or to meet other things: its contacts no
 * longer hold, and it may lie across a wall. */
void sq_disturb_body(sq_world *world, sq_body *body);

/* The body that owns a particle or, with `edge`, an edge of the world; NULL if there is none. */
const sq_body *sq_owner_of(const sq_world *world, uint32_t index, bool edge);

/* NULL if there is no such body. The pointer lasts until a body is added or removed. */
sq_body *sq_find_body(const sq_world *world, sq_body_id id);

static inline void sq_enter_profile_zone(const sq_world *world, sq_profile_zone next) {
    if (world->profiler.enter) {
        world->profiler.enter(world->profiler.context, next);
    }
}

static inline uint32_t sq_body_index(const sq_world *world, sq_body_id id) {
    return (uint32_t)(sq_find_body(world, id) - world->bodies.items);
}

static inline bool sq_is_pinned(const sq_world *world, uint32_t particle) {
    return (world->particles.flags[particle] & SQ_PINNED) != 0;
}

static inline bool sq_is_subject(const sq_body *body, const sq_cached_contact *contact) {
    return sq_range_has(contact->kind == SQ_CORNER_EDGE ? body->edges : body->particles,
                        contact->subject);
}

static inline bool sq_is_feature(const sq_body *body, const sq_cached_contact *contact) {
    return contact->kind == SQ_PARTICLE_EDGE && sq_range_has(body->edges, contact->feature);
}

static inline bool sq_is_hollow(const sq_body *body) {
    return body->closed && body->cells.count == 0;
}

/* Whether it can hold liquid. Every particle's vessel can. */
static inline bool sq_is_vessel(const sq_body *body) {
    return sq_is_hollow(body) && body->kind != SQ_RIGID && !body->chamber.venting &&
           sq_filters_collide(body->filter, sq_default_filter());
}

static inline sq_vec2 *sq_positions(const sq_world *world, const sq_body *body) {
    return world->particles.position + body->particles.first;
}

static inline sq_vec2 *sq_velocities(const sq_world *world, const sq_body *body) {
    return world->particles.velocity + body->particles.first;
}

static inline sq_spring *sq_springs(const sq_world *world, const sq_body *body) {
    return world->springs.items + body->springs.first;
}

/* The kernels keep it up to date in their blocks, which stay as they are until the next tuning. */
static inline float sq_spring_stress(const sq_world *world, const sq_spring *spring) {
    return spring->slot == SQ_NONE ? spring->stress
                                   : world->spring_blocks.items[spring->slot / SQ_BLOCK]
                                         .stress[spring->slot % SQ_BLOCK];
}

static inline sq_edge *sq_edges(const sq_world *world, const sq_body *body) {
    return world->edges.items + body->edges.first;
}

static inline sq_cell *sq_cells(const sq_world *world, const sq_body *body) {
    return world->cells.items + body->cells.first;
}

/* Edges count particles from the start of their body; this counts them over the whole world. */
static inline sq_edge sq_world_edge(const sq_world *world, const sq_body *body, uint32_t edge) {
    const sq_edge local = sq_edges(world, body)[edge];
    return (sq_edge){body->particles.first + local.a, body->particles.first + local.b};
}

/* The link's spring, with its ends counted over the whole world. */
static inline sq_spring sq_link_spring(const sq_world *world, const sq_link *link) {
    sq_spring spring = link->spring;
    spring.a += sq_find_body(world, link->body_a)->particles.first;
    spring.b += sq_find_body(world, link->body_b)->particles.first;
    return spring;
}

static inline sq_vec2 sq_attractor_position(const sq_world *world, const sq_attractor_def *def) {
    return def->body.serial ? sq_positions(world, sq_find_body(world, def->body))[def->particle]
                            : def->position;
}

/* Call before the particle that it rides on can go, so that it stays where that was. */
static inline void sq_place_attractor(const sq_world *world, sq_attractor_def *def) {
    const sq_vec2 at = sq_attractor_position(world, def);
    def->position = sq_v(sq_clamp(at.x, -SQ_MAX_WANDER, SQ_MAX_WANDER),
                         sq_clamp(at.y, -SQ_MAX_WANDER, SQ_MAX_WANDER));
}

static inline bool sq_asks_for_heun(const sq_world *world, const sq_body *body) {
    return body->material.integrator == SQ_HEUN || world->settings.integrator == SQ_HEUN;
}
