/* The edges and the volume of a set of faces. */
#pragma once

#include "base/sort.h"
#include "engine3d/state/world.h"

/* The same whichever way the edge runs. A body has few enough particles for two to fit. */
static inline uint32_t sq3_edge_key(uint32_t a, uint32_t b) {
    return a < b ? a << 16u | b : b << 16u | a;
}

static inline uint32_t sq3_lower_end(uint32_t key) {
    return key >> 16u;
}

static inline uint32_t sq3_higher_end(uint32_t key) {
    return key & 0xffffu;
}

/* Side k of a face runs from its corner k to the next. Sides are numbered 3 * face + k. */
static inline uint32_t sq3_side_start(const sq_triangle *faces, uint32_t side) {
    return faces[side / 3].corners[side % 3];
}

static inline uint32_t sq3_next_side(uint32_t side) {
    return side - side % 3 + (side + 1) % 3;
}

/* Lists every side as a value under its edge's key, sorted, so that those of an edge lie together.
 */
sq_sorter sq3_sort_sides(const sq_allocator *heap, const sq_triangle *faces, uint32_t count);

/* m^3, by Gauss's theorem: positive if the faces are counter-clockwise from outside. */
double sq3_enclosed_volume(const sq_triangle *faces, uint32_t count, const sq_vec3 *points);

typedef struct sq3_surface {
    bool closed;        /* it has no open edge, and encloses something */
    uint32_t open_edge; /* the key of one, or SQ_NONE */
    double volume;      /* signed, or 0 if it is not closed */
    float spacing;      /* m: the mean length of an edge */
} sq3_surface;

sq3_surface sq3_survey_surface(const sq_allocator *heap, const sq_triangle *faces, uint32_t count,
                               const sq_vec3 *shape);
