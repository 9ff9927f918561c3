/* Parting a surface along the edges of its faces. No face is lost: the particles on a seam are
 * split in their place. */
#pragma once

#include "base/sort.h"
#include "engine3d/edit/draft.h"

typedef struct sq3_plane {
    sq_vec3 point, normal;
} sq3_plane;

static inline float sq3_height_over(sq3_plane plane, sq_vec3 point) {
    return sq3_dot(sq3_sub(point, plane.point), plane.normal);
}

typedef struct sq3_sheet {
    const sq_allocator *heap;
    const sq3_body *body;
    sq_sorter sides; /* see sq3_sort_sides */
    bool *seams; /* for each of those, whether its edge is to part; only an edge's first is read */
} sq3_sheet;

sq3_sheet sq3_begin_sheet(const sq3_world *world, const sq3_body *body);
void sq3_free_sheet(sq3_sheet *sheet);

/* Those of the sorted sides that lie on the edge; none if it is not an edge of a face. */
sq_range sq3_sides_between(const sq3_sheet *sheet, uint32_t a, uint32_t b);

typedef bool sq3_edge_test(const void *context, const sq3_body *body, uint32_t a, uint32_t b);

/* Makes seams of the edges that follow the plane most closely, where they pass the test. */
void sq3_trace_seams(sq3_sheet *sheet, sq3_plane plane, sq3_edge_test *wanted, const void *context);

void sq3_unpick_round(sq3_sheet *sheet, uint32_t particle);

/* Splits the draft, which is still the sheet's body, along the seams. `crossed` may be NULL, or
 * else tells which springs to take out unless the faces settle their fate. */
void sq3_split_sheet(const sq3_sheet *sheet, const bool *crossed, sq3_draft *draft);
