/* Normals for a mesh that is drawn as it is given: a skin or a wall. Such a mesh repeats its points
 * along the seams of its picture, where the shading must be smooth, and shares them along sharp
 * edges, where it must not. */
#pragma once

#include "view3d/subdivision.h"

typedef struct sq3_grouped_vertex {
    uint32_t point; /* of the given mesh */
    uint32_t group; /* the vertices of a group share a normal */
} sq3_grouped_vertex;

typedef struct sq3_grouped_mesh {
    SQ_ARRAY(sq3_grouped_vertex) vertices;
    SQ_ARRAY(sq_triangle) triangles; /* of those vertices, in the given order */
    uint32_t group_count;
} sq3_grouped_mesh;

sq3_grouped_mesh sq3_group_mesh(const sq_vec3 *points, uint32_t point_count,
                                const sq_triangle *triangles, uint32_t triangle_count);
void sq3_free_grouped_mesh(sq3_grouped_mesh *mesh);

/* One for each group, when the points are at `points`. */
void sq3_group_normals(const sq3_grouped_mesh *mesh, const sq_vec3 *points, sq3_points *normals);
