/* Turns a 3D world into a draw list. */
#pragma once

#include "view3d/paint_context.h"

/* The painter is all zero to begin with. The list is its own, and lasts until the next. */
const sq3_draw_list *sq3_paint_world(sq3_painter *painter, const sq3_world *world,
                                     const sq3_view_options *options);
void sq3_free_painter(sq3_painter *painter);
