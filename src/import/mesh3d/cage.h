/* The coarse solid that is simulated in place of a model. */
#pragma once

#include "import/mesh3d/voxels.h"

#include <squidge3d.h>

typedef struct sq3_cage {
    SQ_ARRAY(sq_vec3) points;
    SQ_ARRAY(sq3_cell) cells;    /* each with a positive volume */
    SQ_ARRAY(sq_triangle) faces; /* closed, and counter-clockwise from outside */
    float spacing;               /* the side of the lattice's cubes */
} sq3_cage;

/* Of no more than this many points, which must be 100 at least. The surface must have a triangle.
 */
sq3_cage sq3_make_cage(const sq3_surface *surface, uint32_t most_points);
void sq3_free_cage(sq3_cage *cage);

/* The side of a cell that is opposite this corner, counter-clockwise from outside. */
static inline sq_triangle sq3_side_facing(const sq3_cell *cell, uint32_t corner) {
    static const uint8_t sides[4][3] = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};
    return (sq_triangle){{cell->corners[sides[corner][0]], cell->corners[sides[corner][1]],
                          cell->corners[sides[corner][2]]}};
}
