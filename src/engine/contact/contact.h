/* Contacts as they are found, and the sets in which the solver keeps them. */
#pragma once

#include "engine/contact/contact_cache.h"
#include "engine/state/island.h"
#include "engine/state/walls.h"

typedef struct sq_contact_def {
    sq_contact_kind kind;
    uint32_t subject,
        feature;          /* as in sq_cached_contact; the subject is SQ_NONE for a side of a cell */
    uint32_t point, a, b; /* particles; whatever is fixed repeats one of the others */
    float gap, friction, bounce;
    sq_vec2 fixed[2]; /* a wall's segment, or its corner */
    sq_vec2 normal;   /* it only counts if `distance` is negative, or there is no telling */
    float distance;
} sq_contact_def;

/* Contacts of one colour share no particle. Those that fit no colour get a block each. */
enum {
    SQ_COLORS = 32
};

typedef struct sq_contact_color {
    SQ_ARRAY(sq_contact_block) blocks;
    SQ_ARRAY(sq_wall_block) walls; /* one for each, or none between bodies; only its room is used */
    uint32_t lanes;
} sq_contact_color;

typedef struct sq_contact_set {
    sq_contact_family family;
    sq_contact_color colors[SQ_COLORS + 1];
    uint32_t color_count;
    uint32_t
        *taken; /* lent: a bit for each colour at each particle, all zero while the set is empty */
} sq_contact_set;

static inline sq_contact_run sq_color_run(const sq_contact_set *set, uint32_t color) {
    return (sq_contact_run){set->family, set->colors[color].blocks.items,
                            set->colors[color].walls.items, set->colors[color].blocks.count};
}

/* For a run of contacts with walls. */
static inline const sq_wall *sq_wall_of_contact(const sq_world *world, const sq_contact_run *run,
                                                uint32_t index) {
    const uint32_t feature = run->blocks[index / SQ_BLOCK].feature[index % SQ_BLOCK];
    return run->walls[index / SQ_BLOCK].one_sided[index % SQ_BLOCK] ? &world->walls.items[feature]
                                                                    : sq_wall_of(world, feature);
}

/* From one contact to the next. */
static inline uint32_t sq_color_stride(uint32_t color) {
    return color < SQ_COLORS ? 1 : SQ_BLOCK;
}

/* Where new contacts go. */
typedef struct sq_contact_collector {
    const sq_world *world;
    sq_contact_set *sets; /* one for each family */
    const sq_warm_start_table *known;
    float substep;
    uint32_t owner; /* what is being searched: a body of the island or, counting on from those, a
                       pair */
} sq_contact_collector;

/* It starts with the force that it is known to have had. */
void sq_add_contact(const sq_contact_collector *collector, const sq_contact_def *contact);

/* What the particles of one surface are to keep from the edges of another. */
typedef struct sq_clearance {
    float gap, range, friction;
} sq_clearance;

static inline sq_contact_def sq_edge_contact(const sq_world *world, uint32_t particle,
                                             const sq_body *host, uint32_t edge,
                                             const sq_clearance *clearance) {
    const sq_edge ends = sq_world_edge(world, host, edge);
    return (sq_contact_def){.kind = SQ_PARTICLE_EDGE,
                            .subject = particle,
                            .feature = host->edges.first + edge,
                            .point = particle,
                            .a = ends.a,
                            .b = ends.b,
                            .gap = clearance->gap,
                            .friction = clearance->friction,
                            .normal = {0.0f, 1.0f}};
}

/* The same for many: each key is a particle, and each value an edge of the host. */
void sq_add_edge_contacts(const sq_contact_collector *collector, const sq_body *host,
                          const sq_keyed *pairs, uint32_t count, const sq_clearance *clearance);

/* Call after adding or dropping, before the kernels see the set. */
void sq_seal_contacts(sq_contact_set *set);

/* Each appends the contacts that carried a load to `contact_cache`. The first takes out those of
 * stale bodies. The second takes out all, and sums up each body's support. */
void sq_drop_stale_contacts(const sq_world *world, const sq_island *island, sq_contact_set *set,
                            sq_contact_cache *contact_cache);
void sq_retire_contacts(const sq_world *world, const sq_island *island, sq_contact_set *set,
                        sq_contact_cache *contact_cache);

/* Zeroes the value of each particle at which a contact carries a load. */
void sq_zero_where_loaded(const sq_contact_set *set, sq_vec2 *values);
void sq_free_contacts(const sq_allocator *heap, sq_contact_set *set);

/* A recovering body is slippery, so that nothing holds it jammed. */
static inline float sq_body_friction(const sq_body *body) {
    return body->recovery.shape_ticks > 0 ? 0.0f : body->material.friction;
}

static inline float sq_pair_friction(float a, float b) {
    return sqrtf(a * b);
}

/* Whether something fixed at `point` sits on a pinned end of the edge, which could never give way.
 */
static inline bool sq_sits_on_pin(const sq_world *world, sq_vec2 point, sq_edge edge, float gap) {
    const sq_particles *all = &world->particles;
    return (all->inverse_mass[edge.a] == 0.0f && sq_distance(point, all->position[edge.a]) < gap) ||
           (all->inverse_mass[edge.b] == 0.0f && sq_distance(point, all->position[edge.b]) < gap);
}
