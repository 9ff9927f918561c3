/* Points, segments and triangles in three dimensions. */
#pragma once

#include "base/vec3.h"

#define SQ3_SEAM 1e-4f /* share of its size by which a triangle is widened */

/* The share of the way from a to b at which the point is nearest. */
float sq3_nearest_share(sq_vec3 point, sq_vec3 a, sq_vec3 b);

typedef struct sq3_triangle_point {
    sq_vec3 point;
    sq_vec3 weights; /* of a, b and c; they sum to 1 */
} sq3_triangle_point;

/* The triangle may have no area. */
sq3_triangle_point sq3_nearest_on_triangle(sq_vec3 point, sq_vec3 a, sq_vec3 b, sq_vec3 c);

/* Whether the segment passes through the triangle, from either side, and at what share of its way.
 * The triangle counts as a hair larger, so that nothing slips between two that share an edge. */
bool sq3_segment_crosses(sq_vec3 from, sq_vec3 to, sq_vec3 a, sq_vec3 b, sq_vec3 c, float *share);
