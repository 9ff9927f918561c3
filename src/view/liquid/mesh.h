/* The wet part of the grid as triangles, by marching squares. */
#pragma once

#include "view/liquid/grid.h"

/* A point of the free surface, where liquid meets air and not a barrier. */
typedef struct sq_shore_point {
    sq_vec2 pixel, outward;
    sq_color color;
    float boldness; /* 0 on a puddle that a full line would hide, to 1 */
    float opacity;
} sq_shore_point;

/* They come in pairs, each the ends of a segment. */
typedef SQ_ARRAY(sq_shore_point) sq_shore;

/* The triangles do not overlap. Their edges are hard, for a line along the shore to hide. */
void sq_mesh_liquid(const sq_liquid_grid *grid, sq_draw_list *list, sq_shore *shore);
