/* A body taken out of the flat arrays, where it can be changed freely and then put back. */
#pragma once

#include "engine/state/world.h"

typedef struct sq_draft_point {
    sq_vec2 position, velocity, shape, uv;
    float mass;
    uint8_t flags;
    sq_bead bead;
} sq_draft_point;

typedef struct sq_draft {
    const sq_allocator *heap;

    sq_body traits; /* its material and its progress; not its runs */
    SQ_ARRAY(sq_draft_point) points;
    SQ_ARRAY(sq_spring) springs;
    sq_edge_list boundary; /* empty for an open body */
    sq_indices cells;      /* three corners each */
} sq_draft;

/* Where a particle of the old body went. */
typedef struct sq_mapped_index {
    uint32_t piece; /* SQ_NONE if it is gone */
    uint32_t particle;
} sq_mapped_index;

/* What a body becomes. */
typedef struct sq_fragments {
    const sq_allocator *heap;

    SQ_ARRAY(sq_draft) pieces;
    sq_mapped_index *index_map; /* one for each of its particles */
    bool reshaped;              /* a place in its shape is not the same place in theirs */
} sq_fragments;

sq_draft sq_draft_body(const sq_world *world, const sq_body *body);
void sq_free_draft(sq_draft *draft);

/* As a new body; serial 0 if it is refused. */
sq_body_id sq_add_draft(sq_world *world, const sq_draft *draft);

/* One piece, the body as it is. */
sq_fragments sq_keep_whole(const sq_world *world, const sq_body *body);

/* Replaces the body with the pieces, taking its links, its joints and the hand along, and frees the
 * fragments. If any piece is refused, nothing changes. */
bool sq_replace_body(sq_world *world, sq_body_id id, sq_fragments *fragments);
void sq_free_fragments(sq_fragments *fragments);

static inline float sq_link_length(const sq_world *world, const sq_link *link) {
    const sq_spring spring = sq_link_spring(world, link);
    return sq_distance(world->particles.position[spring.a], world->particles.position[spring.b]);
}
