/* Where two convex things are nearest, by separating axes and clipping. */
#pragma once

#include "base/lanes.h"

/* Four faces side by side: where each starts, and its normal. Spare ones repeat the last. */
typedef struct sq_faces {
    sq_four x, y, normal_x, normal_y;
} sq_faces;

/* A polygon, counter-clockwise; a segment, with two corners; or a disc, with one. */
typedef struct sq_convex {
    const sq_faces *faces;
    const uint32_t *names; /* of its corners */
    uint32_t count;
    float radius;
} sq_convex;

static inline uint32_t sq_faces_needed(uint32_t corners) {
    return (corners + 3) / 4;
}

/* Corner i is points[names[i]]. Its faces go in `room`. */
sq_convex sq_make_convex(const sq_vec2 *points, const uint32_t *names, uint32_t count, float radius,
                         sq_faces *room);

typedef struct sq_manifold_point {
    sq_vec2 point;   /* on the incident thing */
    float distance;  /* from the other; negative inside it */
    uint32_t corner; /* the name of one of the incident thing's */
} sq_manifold_point;

/* The *reference* thing has the face, and the *incident* one the corners that come near it. */
typedef struct sq_convex_manifold {
    sq_vec2 normal; /* from the first to the second */
    uint32_t count;
    uint32_t reference; /* 0 or 1 */
    uint32_t face;      /* the name of the reference's corner at which that starts */
    bool at_end;        /* a disc meets a corner */
    sq_manifold_point points[2];
} sq_convex_manifold;

/* It has no points further than `range` apart. Polygons that only near each other corner to corner
 * have none either, so nothing trips on the joints of a flat floor. */
sq_convex_manifold sq_collide_convex(const sq_convex *first, const sq_convex *second, float range);

/* The same for all that lies to the left of a segment's line. */
sq_convex_manifold sq_collide_half_plane(const sq_convex *line, const sq_convex *second,
                                         float range);
