/* Fills a polygon with triangles. */
#pragma once

#include "base/polygon.h"

/* The constrained Delaunay triangles of the polygon. Its points past the last loop lie inside it,
 * and are used too. Three indices each, counter-clockwise. False if the polygon is not simple. */
bool sq_triangulate(const sq_polygon *polygon, sq_indices *triangles);

/* Evens out the boundary, and adds points inside it, for triangles of about this size. */
bool sq_mesh_polygon(sq_polygon *polygon, float spacing, sq_indices *triangles);

/* The nearest to `spacing`, which may be SQ_AUTO, that meshes it well and soon enough. */
float sq_choose_spacing(const sq_polygon *polygon, float spacing);

/* Each side once, as two indices. */
void sq_list_sides(const sq_allocator *heap, const sq_indices *triangles, sq_indices *sides);
