/* Turns a world into a draw list. */
#pragma once

#include "view/paint_context.h"

/* Appends the world's picture to the list. */
void sq_paint_world(sq_painter *painter, const sq_world *world, const sq_view_options *options,
                    sq_draw_list *list);
void sq_free_painter(sq_painter *painter);
