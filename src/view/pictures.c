/* Bodies that wear a picture. It is stretched over their cells, and darkens where they are
 * squeezed. */
#include "view/parts.h"

/* For each particle: the area of its cells now and at rest, in x and y. */
static void measure_squeeze(sq_painter *painter, const sq_body_view *body,
                            const sq_triangle *cells) {
    SQ_SET_COUNT(painter->curve, body->particles.count);
    for (uint32_t i = 0; i < body->particles.count; i++) {
        painter->curve.items[i] = sq_v(1e-12f, 1e-12f);
    }
    for (uint32_t i = 0; i < painter->cells.count; i++) {
        const sq_vec2 areas = {sq_triangle_area(cells[i], body->particles.positions),
                               sq_triangle_area(cells[i], body->particles.shape)};
        for (uint32_t k = 0; k < 3; k++) {
            sq_vec2 *sum = &painter->curve.items[cells[i].corners[k]];
            *sum = sq_add(*sum, areas);
        }
    }
}

/* Moves the boundary out to where the skin ends. With y down, outward is to the left. */
static void push_out_boundary(sq_painter *painter, const sq_body_view *body, sq_vertex *vertices,
                              float distance) {
    const sq_edge *edges = body->edges;
    const sq_vec2 *pixel = sq_pixels(painter, body);
    for (uint32_t first = 0, count = 0; first < body->edge_count; first += count) {
        count = sq_edges_in_loop(edges + first);
        for (uint32_t i = 0; i < count; i++) {
            const sq_edge in = edges[first + i];
            const sq_edge out = edges[first + (i + 1) % count];
            const sq_vec2 along =
                sq_add(sq_unit_or(sq_sub(pixel[in.b], pixel[in.a]), sq_v(0.0f, 0.0f)),
                       sq_unit_or(sq_sub(pixel[out.b], pixel[out.a]), sq_v(0.0f, 0.0f)));
            vertices[in.b].position =
                sq_add_scaled(pixel[in.b], sq_left(sq_unit_or(along, sq_v(0.0f, 0.0f))), distance);
        }
    }
}

bool sq_paint_picture(sq_painter *painter, const sq_body_view *body, float outset) {
    const sq_image *image =
        body->picture && (body->cell_count > 0 || body->kind == SQ_RIGID)
            ? sq_decoded_picture(&painter->pictures,
                                 sq_world_picture(painter->world, body->picture))
            : NULL;
    if (!image) {
        return false;
    }
    sq_draw_list *list = painter->list;
    const sq_triangle *cells = sq_read_cells(painter, body);
    measure_squeeze(painter, body, cells);
    sq_use_texture(list, image);
    const uint32_t first = sq_next_vertex(list);
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const float spread = painter->curve.items[i].x / painter->curve.items[i].y;
        const uint8_t light = (uint8_t)sq_clamp(
            240.0f + (body->closed ? 220.0f : 130.0f) * (spread - 1.0f), 110.0f, 255.0f);
        SQ_PUSH(list->vertices, (sq_vertex){sq_pixels(painter, body)[i],
                                            {light, light, light, 255},
                                            body->particles.uvs[i]});
    }
    for (uint32_t i = 0; i < painter->cells.count; i++) {
        const uint32_t *corners = cells[i].corners;
        sq_add_triangle(list, first + corners[0], first + corners[1], first + corners[2]);
    }
    sq_vertex *vertices = list->vertices.items + list->vertices.count - body->particles.count;
    if (body->closed) {
        push_out_boundary(painter, body, vertices, outset);
    }
    painter->contour.count = 0;
    for (uint32_t i = 0; body->closed && i < body->edge_count; i++) {
        SQ_PUSH(painter->contour, vertices[body->edges[i].a].position);
    }
    sq_use_texture(list, NULL);
    return true;
}
