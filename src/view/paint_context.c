/* Copies of a body's springs and triangles, in the painter's own arrays. */
#include "view/paint_context.h"

const sq_spring_view *sq_read_springs(sq_painter *painter, const sq_body_view *body) {
    SQ_SET_COUNT(painter->springs, body->spring_count);
    (void)sq_body_springs(painter->world, body->id, painter->springs.items, body->spring_count);
    return painter->springs.items;
}

const sq_triangle *sq_read_cells(sq_painter *painter, const sq_body_view *body) {
    SQ_SET_COUNT(painter->cells, body->cell_count);
    (void)sq_body_triangles(painter->world, body->id, painter->cells.items, body->cell_count);
    return painter->cells.items;
}

float sq_relaxed_length(const sq_painter *painter, const sq_body_view *body, uint32_t spring) {
    const sq_spring_view *seen = &painter->springs.items[spring];
    return seen->swing > 0.0f ? sq_body_spring(painter->world, body->id, spring).rest : seen->rest;
}
