/* The tools that build machines. */
#pragma once

#include "ui/tools/canvas.h"
#include "ui/tools/gestures.h"

#define SQ_NEARLY_TRUE 0.04f /* the slope below which a hand meant level or upright */

/* The end of a stroke, made level or upright if it nearly is. */
static inline sq_vec2 sq_trued(sq_vec2 from, sq_vec2 to) {
    const sq_vec2 span = {fabsf(to.x - from.x), fabsf(to.y - from.y)};
    return sq_v(span.x < SQ_NEARLY_TRUE * span.y ? from.x : to.x,
                span.y < SQ_NEARLY_TRUE * span.x ? from.y : to.y);
}

/* parts.c */
sq_gesture sq_start_part, sq_finish_part;
void sq_preview_part(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing);

/* joining.c */
sq_gesture sq_start_joining, sq_finish_joining;
void sq_preview_joint(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing);

/* wall_handles.c */

/* One part of a wall's motion, named by its tool, as an arrow that can be dragged by its tip. */
typedef struct sq_wall_handle {
    sq_item wall; /* the world if there is no handle */
    sq_action part;
    sq_vec2 root, tip;
} sq_wall_handle;

/* Half way between its furthest points, or the one point of an endless line. */
sq_vec2 sq_wall_middle(const sq_wall_def *wall);
/* The direction in which a positive belt runs, at the place nearest to the point. */
sq_vec2 sq_wall_heading(const sq_wall_def *wall, sq_vec2 point);
bool sq_has_motion(const sq_wall_motion *motion, sq_action part);

/* Of the handles that the chosen tool shows. */
sq_wall_handle sq_pointed_wall_handle(const sq_tools *tools, const sq_pointing *pointing);
void sq_paint_wall_handles(const sq_canvas *on, const sq_tools *tools);
void sq_paint_wall_handle(const sq_canvas *on, sq_vec2 root, sq_vec2 tip);

/* wall_motion.c */
sq_gesture sq_start_motion, sq_finish_motion;
/* Starts to drag the handle under the pointer; false if there is none. */
bool sq_grasp_wall_handle(sq_tools *tools, const sq_pointing *pointing);
/* Takes that part of the motion away. */
void sq_stop_wall(sq_tools *tools, const sq_pointing *pointing, sq_item wall, sq_action part);
void sq_preview_motion(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing);
