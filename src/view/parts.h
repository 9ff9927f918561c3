/* What the painter calls on to draw each kind of thing. */
#pragma once

#include "view/paint_context.h"

/* From back to front. */
void sq_paint_backdrop(sq_painter *painter);
void sq_paint_goal(sq_painter *painter);
void sq_paint_sensors(sq_painter *painter);
void sq_paint_force_fields(sq_painter *painter);
void sq_paint_open_body(sq_painter *painter, const sq_body_view *body);
void sq_paint_closed_body(sq_painter *painter, const sq_body_view *body);
void sq_paint_eyes(sq_painter *painter, const sq_body_view *body);
void sq_paint_water(sq_painter *painter);
void sq_paint_walls(sq_painter *painter);
void sq_paint_overlays(sq_painter *painter);

/* False if the body has no picture. For a closed one it leaves the boundary, moved out by `outset`
 * pixels, in the contour. */
bool sq_paint_picture(sq_painter *painter, const sq_body_view *body, float outset);
