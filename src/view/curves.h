#pragma once

#include "view/draw_list.h"

/* Appends a Catmull-Rom curve from `points[1]` up to `points[2]`, the first end included. */
void sq_add_curve(sq_path *path, const sq_vec2 points[4]);

/* How far the contour is from `from` in a direction; 0 if `from` is outside it. */
float sq_distance_out(const sq_path *contour, sq_vec2 from, sq_vec2 way);
