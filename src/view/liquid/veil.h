/* The liquid is drawn behind all that may be in it, and then thinly in front, to tint those things.
 */
#pragma once

#include "view/draw_list.h"

typedef struct sq_veil {
    uint32_t batch, first_index, end_index; /* of the liquid's own triangles */
    SQ_ARRAY(uint8_t) tiles;                /* of the screen: whether something was drawn there */
    uint32_t columns, rows;
} sq_veil;

/* Draws the liquid's triangles again, where anything has been drawn since. Over bare liquid that
 * changes nothing, as it has the colour that the liquid took from the `backdrop`. */
void sq_draw_veil(sq_veil *veil, sq_draw_list *list, sq_color backdrop);
