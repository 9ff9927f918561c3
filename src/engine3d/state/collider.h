/* The points, edges and faces with which a body or a wall meets others, each kind in a tree. */
#pragma once

#include "base/bvh3.h"
#include "base/vec3_lanes.h"
#include "engine3d/state/world.h"

typedef enum sq3_feature_kind {
    SQ3_POINTS,
    SQ3_EDGES,
    SQ3_FACES,
    SQ3_FEATURE_KINDS
} sq3_feature_kind;

/* A feature is named by its slot in the tree. Points and edges repeat their last corner. */
typedef struct sq3_features {
    sq_triangle *corners; /* for every slot of the tree's leaves; the spare ones are zero */
    uint32_t count;
    sq3_bvh tree;
} sq3_features;

struct sq3_collider {
    sq_four *position, *velocity;
    float *inverse_mass; /* all zero for a wall */
    uint32_t count;
    sq3_features features[SQ3_FEATURE_KINDS];
    /* For each edge, the far corners of the faces left and right; where there is none, its start.
     */
    sq_edge *wings;
    /* For each node of the edges' tree, a bit for each child with a *crease* in it: an edge that
     * stands out by more than the thickness. Two that are not are kept apart by their ends. */
    uint8_t *creases;
    bool bare; /* it has only edges, so no face covers their ends */
    float thickness;
};

/* The trees are laid out by the body's shape, and so depend on nothing that moves. */
void sq3_build_body_collider(const sq_allocator *heap, sq3_collider *collider,
                             const sq3_body *body);
/* A sphere is one thick point, and a plane has no features. */
void sq3_build_wall_collider(const sq_allocator *heap, sq3_collider *collider,
                             const sq3_wall_def *wall);
void sq3_free_collider(const sq_allocator *heap, sq3_collider *collider);

static inline const uint32_t *sq3_corners(const sq3_collider *collider, sq3_feature_kind kind,
                                          uint32_t slot) {
    return collider->features[kind].corners[slot].corners;
}

/* How many of a feature's three corners are that particle. */
static inline uint32_t sq3_corners_at(const uint32_t *corners, uint32_t particle) {
    return (uint32_t)(corners[0] == particle) + (corners[1] == particle) + (corners[2] == particle);
}

static inline sq_vec3 sq3_corner(const sq3_collider *collider, uint32_t particle) {
    return sq3_unpad(collider->position[particle]);
}
