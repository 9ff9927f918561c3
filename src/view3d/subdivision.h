/* Subdivision surfaces, as a split and then an average (Warren and Schaefer's factored form). It is
 * Loop's scheme on triangles and Catmull and Clark's on quads, and serves for a mix of the two. */
#pragma once

#include "base/array.h"
#include "base/vec3.h"

#include <squidge3d/bodies.h>

typedef SQ_ARRAY(sq_vec3) sq3_points;

typedef struct sq3_polygon {
    uint32_t corners[4];
    uint32_t edges[4]; /* from each corner to the next */
    uint32_t sides;    /* 3 or 4 */
} sq3_polygon;

typedef struct sq3_mesh_edge {
    uint32_t a, b; /* a is the lower */
    uint32_t uses; /* by polygons; any but 2 makes it a border */
    uint32_t next; /* with the same `a`, or SQ_NONE */
} sq3_mesh_edge;

/* How the vertices of a mesh are joined, wherever they are. */
typedef struct sq3_topology {
    uint32_t vertex_count;
    SQ_ARRAY(sq3_polygon) polygons;
    SQ_ARRAY(sq3_mesh_edge) edges;
    uint32_t *first_edge; /* for each vertex, or SQ_NONE */
} sq3_topology;

/* Two faces that are halves of a rectangle become one quad, so that a lattice is smoothed with no
 * trace of which way its diagonals run. */
sq3_topology sq3_join_faces(const sq_vec3 *points, uint32_t point_count, const sq_triangle *faces,
                            uint32_t face_count);

/* Each polygon in four. The vertices are the old ones, then one for each edge and for each quad. */
sq3_topology sq3_split_topology(const sq3_topology *coarse);
void sq3_free_topology(sq3_topology *topology);

/* SQ_NONE if there is none. */
uint32_t sq3_find_edge(const sq3_topology *topology, uint32_t a, uint32_t b);

/* Appends the new vertices of the split topology, which leaves the shape as it is. */
void sq3_split_points(const sq3_topology *coarse, sq3_points *points);

/* Scratch space. */
typedef SQ_ARRAY(struct sq3_weighted_sum) sq3_sums;

/* Moves each point that share of the way to the mean of the polygons round it, or of the border
 * that it is on. A whole share smooths what was just split; a negative one swells it. */
void sq3_average_points(const sq3_topology *topology, sq_vec3 *points, float share, sq3_sums *sums);

/* Weighted by area. A vertex of no polygon gets zero. */
void sq3_vertex_normals(const sq3_topology *topology, const sq_vec3 *points, sq3_points *normals);
