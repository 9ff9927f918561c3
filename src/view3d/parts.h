/* What the painter calls on to draw each kind of thing. */
#pragma once

#include "view3d/paint_context.h"

#define SQ3_HAZE 0x222949 /* where the ground fades into the hills */

/* Of the painter's present body, in this order. */
void sq3_smooth_surface(sq3_painter *painter);
void sq3_paint_surface(sq3_painter *painter);
void sq3_paint_strands(sq3_painter *painter);
void sq3_paint_eyes(sq3_painter *painter);
void sq3_paint_body_overlays(sq3_painter *painter);

/* Of the world. */
void sq3_paint_links(sq3_painter *painter);
void sq3_paint_walls(sq3_painter *painter);
void sq3_paint_plane(sq3_painter *painter, const sq3_wall_def *plane, sq_color glow);
void sq3_paint_backdrop(sq3_painter *painter);
void sq3_paint_world_overlays(sq3_painter *painter);
void sq3_paint_selection(sq3_painter *painter);

/* For a body or a wall: all zero unless it is selected or pointed at. */
sq_color sq3_glow_of(const sq3_painter *painter, sq_item item);

/* Whether a particle or a spring of the present body is selected. */
bool sq3_is_being_edited(const sq3_painter *painter);
