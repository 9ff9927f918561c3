#include "view3d/solids.h"

#include "base/portable.h"

enum {
    MOST_SIDES = 64,
    BOX_LINES = 6 /* across each face: three at either edge */
};

/* A polygon of n sides strays from its circle by r pi^2 / 2n^2. This keeps that under 0.3 px. */
static uint32_t sides_for(const sq3_painter *painter, sq_vec3 place, float radius) {
    const float pixels = radius / sq3_pixel_at(painter, place);
    return 2 * (uint32_t)sq_clamp(2.0f * sqrtf(pixels) + 0.5f, 2.0f, 0.5f * MOST_SIDES);
}

sq_vec3 sq3_any_perpendicular(sq_vec3 direction) {
    return sq3_unit(sq3_cross(
        fabsf(direction.y) < 0.9f ? sq3_v(0.0f, 1.0f, 0.0f) : sq3_v(0.0f, 0.0f, -1.0f), direction));
}

/* The first point comes again at the end. */
static void make_circle(uint32_t sides, sq_vec2 circle[MOST_SIDES + 1]) {
    for (uint32_t i = 0; i <= sides; i++) {
        circle[i] = sq_direction((float)(i % sides) / (float)sides);
    }
}

static sq_vec3 on_circle(sq_vec2 point, sq_vec3 first, sq_vec3 second) {
    return sq3_add_scaled(sq3_scale(first, point.x), second, point.y);
}

void sq3_add_spheroid(sq3_painter *painter, sq_vec3 center, float radius, sq_vec3 axis,
                      float squash, sq_color color) {
    const uint32_t sides = sides_for(painter, center, radius);
    const uint32_t rows = sides / 2 + 1;
    const sq_vec3 first = sq3_any_perpendicular(axis);
    const sq_vec3 second = sq3_cross(axis, first);
    sq_vec2 circle[MOST_SIDES + 1];
    make_circle(sides, circle);
    sq3_add_grid(&painter->list, painter->list.vertices.count, sides + 1, rows);
    sq3_vertex *vertex = sq3_add_vertices(&painter->list, (sides + 1) * rows);
    for (uint32_t row = 0; row < rows; row++) {
        const float height = -circle[row].x;
        for (uint32_t i = 0; i <= sides; i++) {
            const sq_vec3 out = sq3_scale(on_circle(circle[i], first, second), circle[row].y);
            *vertex++ =
                (sq3_vertex){.position = sq3_add_scaled(
                                 center, sq3_add_scaled(out, axis, squash * height), radius),
                             .normal = sq3_unit(sq3_add_scaled(out, axis, height / squash)),
                             .color = color};
        }
    }
}

void sq3_add_sphere(sq3_painter *painter, sq_vec3 center, float radius, sq_color color) {
    sq3_add_spheroid(painter, center, radius, sq3_v(0.0f, 1.0f, 0.0f), 1.0f, color);
}

/* Each ring is carried on from the last with the least turn, so that the tube does not twist. */
void sq3_add_tube(sq3_painter *painter, const sq_vec3 *path, uint32_t count, float radius,
                  sq_color color, sq_color other) {
    const uint32_t sides = sides_for(painter, path[count / 2], radius);
    sq_vec2 circle[MOST_SIDES + 1];
    make_circle(sides, circle);
    sq3_add_grid(&painter->list, painter->list.vertices.count, sides + 1, count);
    sq3_vertex *vertex = sq3_add_vertices(&painter->list, (sides + 1) * count);
    sq_vec3 first = {0.0f, 0.0f, 0.0f};
    for (uint32_t ring = 0; ring < count; ring++) {
        const sq_vec3 along =
            sq3_unit(sq3_sub(path[ring + (ring + 1 < count)], path[ring - (ring > 0)]));
        first =
            sq3_unit_or(sq3_cross(sq3_cross(along, first), along), sq3_any_perpendicular(along));
        const sq_vec3 second = sq3_cross(along, first);
        const sq_vec2 lay = sq_direction(0.25f * (float)(ring % 4));
        for (uint32_t i = 0; i <= sides; i++) {
            const sq_vec3 out = on_circle(circle[i], first, second);
            *vertex++ = (sq3_vertex){.position = sq3_add_scaled(path[ring], out, radius),
                                     .normal = out,
                                     .color = sq_mix(color, other, 0.5f + sq_dot(circle[i], lay))};
        }
    }
}

/* A point of a sharp box is moved to `radius` from the nearest point of a smaller one. */
static sq3_vertex round_off(sq_vec3 center, const sq_vec3 half_axes[3], const uint32_t lines[3],
                            float radius) {
    static const float bulges[BOX_LINES] = {-1.0f, -0.41f, 0.0f, 0.0f, 0.41f, 1.0f};
    sq_vec3 out = {0.0f, 0.0f, 0.0f};
    for (uint32_t axis = 0; axis < 3; axis++) {
        const sq_vec3 unit = sq3_unit(half_axes[axis]);
        const sq_vec3 inner = sq3_add_scaled(half_axes[axis], unit, -radius);
        center = sq3_add_scaled(center, inner, lines[axis] < BOX_LINES / 2 ? -1.0f : 1.0f);
        out = sq3_add_scaled(out, unit, bulges[lines[axis]]);
    }
    return (sq3_vertex){.position = sq3_add_scaled(center, sq3_unit(out), radius),
                        .normal = sq3_unit(out)};
}

static bool is_inner_line(uint32_t line) {
    return line == BOX_LINES / 2 - 1 || line == BOX_LINES / 2;
}

void sq3_add_rounded_box(sq3_painter *painter, sq_vec3 center, const sq_vec3 half_axes[3],
                         float radius, sq_color color, sq_color edge_color) {
    for (uint32_t face = 0; face < 6; face++) {
        const uint32_t axis = face / 2;
        const uint32_t far_side = face % 2;
        sq3_add_grid(&painter->list, painter->list.vertices.count, BOX_LINES, BOX_LINES);
        sq3_vertex *vertices = sq3_add_vertices(&painter->list, BOX_LINES * BOX_LINES);
        for (uint32_t i = 0; i < BOX_LINES * BOX_LINES; i++) {
            uint32_t lines[3];
            lines[axis] = far_side * (BOX_LINES - 1);
            lines[(axis + 2 - far_side) % 3] = i % BOX_LINES;
            lines[(axis + 1 + far_side) % 3] = i / BOX_LINES;
            vertices[i] = round_off(center, half_axes, lines, radius);
            vertices[i].color =
                is_inner_line(i % BOX_LINES) && is_inner_line(i / BOX_LINES) ? color : edge_color;
        }
    }
}

sq3_vertex *sq3_add_grouped_mesh(sq3_painter *painter, const sq3_grouped_mesh *mesh,
                                 const sq_vec3 *points, sq_color color) {
    sq3_draw_list *list = &painter->list;
    const uint32_t first = list->vertices.count;
    for (uint32_t i = 0; i < mesh->triangles.count; i++) {
        const uint32_t *corner = mesh->triangles.items[i].corners;
        sq3_add_triangle(list, first + corner[0], first + corner[1], first + corner[2]);
    }
    sq3_group_normals(mesh, points, &painter->normals);
    sq3_vertex *vertices = sq3_add_vertices(list, mesh->vertices.count);
    for (uint32_t i = 0; i < mesh->vertices.count; i++) {
        const sq3_grouped_vertex vertex = mesh->vertices.items[i];
        vertices[i] = (sq3_vertex){.position = points[vertex.point],
                                   .normal = painter->normals.items[vertex.group],
                                   .color = color};
    }
    return vertices;
}
