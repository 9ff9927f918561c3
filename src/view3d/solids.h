/* Meshes of simple shapes, as fine as their size on the screen needs. Each takes the list's present
 * look. */
#pragma once

#include "view3d/paint_context.h"

/* Some unit vector at right angles to a unit vector. */
sq_vec3 sq3_any_perpendicular(sq_vec3 direction);

/* With its poles on `axis`, a unit vector, along which it is `squash` times as long. */
void sq3_add_spheroid(sq3_painter *painter, sq_vec3 center, float radius, sq_vec3 axis,
                      float squash, sq_color color);
void sq3_add_sphere(sq3_painter *painter, sq_vec3 center, float radius, sq_color color);

/* With open ends. Its two colours wind round it as the strands of a rope do. */
void sq3_add_tube(sq3_painter *painter, const sq_vec3 *path, uint32_t count, float radius,
                  sq_color color, sq_color other);

/* `half_axes` are at right angles, and right-handed. */
void sq3_add_rounded_box(sq3_painter *painter, sq_vec3 center, const sq_vec3 half_axes[3],
                         float radius, sq_color color, sq_color edge_color);

/* Returns its vertices, for the caller to finish. */
sq3_vertex *sq3_add_grouped_mesh(sq3_painter *painter, const sq3_grouped_mesh *mesh,
                                 const sq_vec3 *points, sq_color color);
