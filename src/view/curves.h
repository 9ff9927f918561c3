#pragma once

#include "view/draw_list.h"

/* Appends a Catmull-Rom curve from `points[1]` up to `points[2]`, the first end included. */
void sq_add_curve(sq_path *path, const sq_vec2 points[4]);
