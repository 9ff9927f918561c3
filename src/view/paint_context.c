/* Copies of a body's springs and triangles, in the painter's own arrays. */
#include "view/paint_context.h"

#include "base/segment.h"

const sq_spring_view *sq_read_springs(sq_painter *painter, const sq_body_view *body) {
    SQ_SET_COUNT(painter->springs, body->spring_count);
    (void)sq_body_springs(painter->world, body->id, painter->springs.items, body->spring_count);
    return painter->springs.items;
}

static bool is_convex(const sq_vec2 *corners, uint32_t count) {
    bool convex = true;
    for (uint32_t i = 0; convex && i < count; i++) {
        convex = sq_turn(corners[i], corners[(i + 1) % count], corners[(i + 2) % count]) >= 0.0;
    }
    return convex;
}

const sq_triangle *sq_read_cells(sq_painter *painter, const sq_body_view *body) {
    const bool rigid = body->kind == SQ_RIGID;
    const uint32_t room = rigid ? body->particles.count - 2 : body->cell_count;
    SQ_SET_COUNT(painter->cells, room);
    if (rigid && is_convex(body->particles.shape, body->particles.count)) {
        /* A fan is far quicker than the library's search. */
        for (uint32_t i = 0; i < room; i++) {
            painter->cells.items[i] = (sq_triangle){{0, i + 1, i + 2}};
        }
    } else {
        const uint32_t count =
            sq_body_triangles(painter->world, body->id, painter->cells.items, room);
        painter->cells.count = count < room ? count : room;
    }
    return painter->cells.items;
}

float sq_relaxed_length(const sq_painter *painter, const sq_body_view *body, uint32_t spring) {
    const sq_spring_view *seen = &painter->springs.items[spring];
    return seen->swing > 0.0f ? sq_body_spring(painter->world, body->id, spring).rest : seen->rest;
}
