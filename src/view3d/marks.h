/* Lines and dots that keep their width on the screen, and are hidden by what is in front of them.
 *
 * Each is a quad in normalised device coordinates. Its uv is the offset from the line or the centre
 * in pixels, and its normal's x the radius, from which the shader fades the last pixel. */
#pragma once

#include "view3d/paint_context.h"

#define SQ3_ON_TOP INFINITY

typedef struct sq3_pen {
    sq_color color;
    float width; /* px */
    float lift;  /* m toward the eye, to clear the surface that it lies on; or SQ3_ON_TOP */
} sq3_pen;

void sq3_mark_line(sq3_painter *painter, sq_vec3 from, sq_vec3 to, sq3_pen pen);
void sq3_mark_arrow(sq3_painter *painter, sq_vec3 from, sq_vec3 to, sq3_pen pen);
void sq3_mark_dot(sq3_painter *painter, sq_vec3 point, sq3_pen pen);
void sq3_mark_ring(sq3_painter *painter, sq_vec3 center, float radius, sq3_pen pen); /* in px */
void sq3_mark_box(sq3_painter *painter, sq3_box box, sq3_pen pen);

/* Adds all of the frame's marks to the list, as one batch. */
void sq3_add_marks(sq3_painter *painter);
