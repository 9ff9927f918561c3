/* What the painter calls on to draw each kind of thing. */
#pragma once

#include "view/paint_context.h"

/* Fills in `holds_liquid`. */
void sq_find_balloons(sq_painter *painter);

/* From back to front. */
void sq_paint_backdrop(sq_painter *painter);
void sq_paint_balloon_back(sq_painter *painter, const sq_body_view *body);
void sq_paint_liquid_behind(sq_painter *painter);
void sq_paint_goal(sq_painter *painter);
void sq_paint_sensors(sq_painter *painter);
void sq_paint_force_fields(sq_painter *painter);
void sq_paint_joint_mounts(sq_painter *painter);
void sq_paint_open_body(sq_painter *painter, const sq_body_view *body);
void sq_paint_closed_body(sq_painter *painter, const sq_body_view *body);
void sq_paint_rigid_body(sq_painter *painter, const sq_body_view *body);
void sq_paint_eyes(sq_painter *painter, const sq_body_view *body);
void sq_paint_liquid_in_front(sq_painter *painter);
void sq_paint_bursts(sq_painter *painter);
void sq_paint_water(sq_painter *painter);
void sq_paint_walls(sq_painter *painter);
void sq_paint_joints(sq_painter *painter);
void sq_paint_overlays(sq_painter *painter);

/* The wall where it is at the picture's moment. Its points last until the next call. */
sq_wall_def sq_shown_wall(sq_painter *painter, uint32_t index);
void sq_paint_wall_motion(const sq_painter *painter, const sq_wall_def *wall,
                          const sq_wall_motion *motion);

/* Inside the contour, which has those bounds. */
void sq_paint_balloon_skin(const sq_painter *painter, const sq_body_view *body, sq_box bounds);

/* False if the body has no picture. For a closed one it leaves the boundary, moved out by `outset`
 * pixels, in the contour. */
bool sq_paint_picture(sq_painter *painter, const sq_body_view *body, float outset);
