/* The marks on a rigid body that tell what it is made of, and show it turn. */
#pragma once

#include "view/paint_context.h"

typedef enum sq_finish {
    SQ_FINISH_PAINT,
    SQ_FINISH_WOOD,
    SQ_FINISH_STEEL,
    SQ_FINISH_ICE
} sq_finish;

/* A body has no material but its numbers, so its colour decides: browns are wood, greys steel, and
 * pale blues ice. */
sq_finish sq_finish_of(sq_color color);

/* On a polygon. */
void sq_paint_finish(sq_painter *painter, const sq_body_view *body, sq_finish finish);

/* On a disc. `arm` reaches from its centre to a point of its rim, in pixels. */
void sq_paint_spokes(const sq_painter *painter, sq_vec2 center, sq_vec2 arm, sq_color color);
