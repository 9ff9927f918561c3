#include "view/strokes.h"

#include "base/portable.h"

enum {
    MOST_SIDES = 48,
    CORNER_POINTS = 6
};

/* A hairline needs no solid core, so its cross-section has three vertices and not four. */
static uint32_t add_section(sq_draw_list *list, sq_vec2 point, sq_vec2 side, float width,
                            sq_color color) {
    const sq_color clear = sq_fade(color, 0.0f);
    const float core = 0.5f * (width - 1.0f);
    const float outer = width > 1.5f ? core + 1.0f : sq_max(width, 1.0f);
    sq_add_vertex(list, sq_add_scaled(point, side, outer), clear);
    if (width > 1.5f) {
        sq_add_vertex(list, sq_add_scaled(point, side, core), color);
        sq_add_vertex(list, sq_add_scaled(point, side, -core), color);
    } else {
        sq_add_vertex(list, point, sq_fade(color, width));
    }
    sq_add_vertex(list, sq_add_scaled(point, side, -outer), clear);
    return width > 1.5f ? 4 : 3;
}

bool sq_clip_segment(sq_box box, sq_vec2 *from, sq_vec2 *to) {
    const sq_vec2 start = *from;
    const sq_vec2 span = sq_sub(*to, start);
    const float room[4] = {start.x - box.min.x, box.max.x - start.x, start.y - box.min.y,
                           box.max.y - start.y};
    const float outward[4] = {-span.x, span.x, -span.y, span.y};
    float enter = 0.0f;
    float leave = 1.0f;
    for (uint32_t i = 0; i < 4; i++) {
        if (outward[i] > 0.0f) {
            leave = sq_min(leave, room[i] / outward[i]);
        } else if (outward[i] < 0.0f) {
            enter = sq_max(enter, room[i] / outward[i]);
        } else if (room[i] < 0.0f) {
            return false;
        }
    }
    *from = sq_add_scaled(start, span, enter);
    *to = sq_add_scaled(start, span, leave);
    return enter <= leave;
}

void sq_draw_line(sq_draw_list *list, sq_vec2 from, sq_vec2 to, float width, sq_color color) {
    const sq_box visible = sq_box_grow(list->screen, width + 1.0f);
    if ((sq_box_contains(visible, from) && sq_box_contains(visible, to)) ||
        sq_clip_segment(visible, &from, &to)) {
        const sq_vec2 side = sq_left(sq_unit_or(sq_sub(to, from), sq_v(1.0f, 0.0f)));
        const uint32_t first = sq_next_vertex(list);
        const uint32_t across = add_section(list, from, side, width, color);
        (void)add_section(list, to, side, width, color);
        sq_add_strip(list, first, first + across, across);
    }
}

/* The mitre at a point of a path, cut short at sharp turns. */
static sq_vec2 mitre(const sq_vec2 *points, uint32_t count, bool closed, uint32_t i) {
    const sq_vec2 before = points[i > 0 ? i - 1 : (closed ? count - 1 : 0)];
    const sq_vec2 after = points[i + 1 < count ? i + 1 : (closed ? 0 : i)];
    const sq_vec2 in = sq_unit_or(sq_sub(points[i], before), sq_v(0.0f, 0.0f));
    const sq_vec2 out = sq_unit_or(sq_sub(after, points[i]), in);
    const sq_vec2 along = sq_unit_or(sq_add(in, out), out);
    return sq_scale(sq_left(along), 1.0f / sq_max(sq_dot(along, out), 0.6f));
}

void sq_draw_path(sq_draw_list *list, const sq_vec2 *points, uint32_t count, bool closed,
                  float width, sq_color color) {
    const uint32_t first = sq_next_vertex(list);
    uint32_t across = 0;
    for (uint32_t i = 0; i < count; i++) {
        across = add_section(list, points[i], mitre(points, count, closed, i), width, color);
    }
    for (uint32_t i = 0; i + (closed ? 0 : 1) < count; i++) {
        sq_add_strip(list, first + across * i, first + across * ((i + 1) % count), across);
    }
}

void sq_draw_arrow(sq_draw_list *list, sq_vec2 from, sq_vec2 to, float width, sq_color color) {
    const float length = sq_distance(from, to);
    if (length < 2.0f * width) {
        return;
    }
    const sq_vec2 back = sq_scale(sq_sub(from, to), sq_min(3.0f * width, 0.4f * length) / length);
    sq_draw_line(list, from, to, width, color);
    sq_draw_line(list, to, sq_add_scaled(sq_add(to, back), sq_left(back), 0.6f), width, color);
    sq_draw_line(list, to, sq_add_scaled(sq_add(to, back), sq_left(back), -0.6f), width, color);
}

/* `outward` holds a unit normal for each point. */
static void fill_convex(sq_draw_list *list, const sq_vec2 *points, const sq_vec2 *outward,
                        uint32_t count, sq_color color) {
    const uint32_t first = sq_next_vertex(list);
    for (uint32_t i = 0; i < count; i++) {
        sq_add_vertex(list, sq_add_scaled(points[i], outward[i], -0.5f), color);
        sq_add_vertex(list, sq_add_scaled(points[i], outward[i], 0.5f), sq_fade(color, 0.0f));
        sq_add_strip(list, first + 2 * i, first + 2 * ((i + 1) % count), 2);
        if (i >= 2) {
            sq_add_triangle(list, first, first + 2 * (i - 1), first + 2 * i);
        }
    }
}

static uint32_t sides_for(float radius) {
    return (uint32_t)sq_clamp(4.5f * sqrtf(radius), 6.0f, MOST_SIDES);
}

void sq_draw_ellipse(sq_draw_list *list, sq_vec2 center, sq_vec2 axis, float breadth,
                     sq_color color) {
    const float length = sq_length(axis);
    if (!sq_box_overlaps(list->screen, sq_box_around(center, sq_max(length, breadth) + 1.0f))) {
        return;
    }
    const sq_vec2 turn = sq_unit_or(axis, sq_v(1.0f, 0.0f));
    const uint32_t sides = sides_for(length);
    const sq_vec2 step = sq_direction(1.0f / (float)sides);
    sq_vec2 points[MOST_SIDES];
    sq_vec2 outward[MOST_SIDES];
    sq_vec2 way = {1.0f, 0.0f};
    for (uint32_t i = 0; i < sides; i++) {
        points[i] = sq_add(center, sq_rotate(sq_v(way.x * length, way.y * breadth), turn));
        outward[i] = sq_rotate(way, turn);
        way = sq_rotate(way, step);
    }
    fill_convex(list, points, outward, sides, color);
}

void sq_draw_disc(sq_draw_list *list, sq_vec2 center, float radius, sq_color color) {
    sq_draw_ellipse(list, center, sq_v(radius, 0.0f), radius, color);
}

void sq_draw_ring(sq_draw_list *list, sq_vec2 center, float radius, float width, sq_color color) {
    const uint32_t sides = sides_for(2.0f * radius);
    sq_vec2 points[MOST_SIDES];
    for (uint32_t i = 0; i < sides; i++) {
        points[i] = sq_add_scaled(center, sq_direction((float)i / (float)sides), radius);
    }
    sq_draw_path(list, points, sides, true, width, color);
}

void sq_draw_gradient(sq_draw_list *list, sq_box box, sq_color top, sq_color bottom) {
    const uint32_t first = sq_next_vertex(list);
    sq_add_vertex(list, box.min, top);
    sq_add_vertex(list, sq_v(box.max.x, box.min.y), top);
    sq_add_vertex(list, sq_v(box.min.x, box.max.y), bottom);
    sq_add_vertex(list, box.max, bottom);
    sq_add_strip(list, first, first + 2, 2);
}

void sq_draw_frame(sq_draw_list *list, sq_box box, float width, sq_color color) {
    const sq_vec2 corners[4] = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    for (uint32_t i = 0; i < 4; i++) {
        sq_draw_line(list, corners[i], corners[(i + 1) % 4], width, color);
    }
}

void sq_draw_rounded_box(sq_draw_list *list, sq_box box, float radius, sq_color color) {
    const sq_vec2 size = sq_box_size(box);
    const float round = sq_min(radius, 0.5f * sq_min(size.x, size.y));
    const sq_box inner = sq_box_grow(box, -round);
    const sq_vec2 centers[4] = {
        inner.max, {inner.min.x, inner.max.y}, inner.min, {inner.max.x, inner.min.y}};
    sq_vec2 points[4 * CORNER_POINTS];
    sq_vec2 outward[4 * CORNER_POINTS];
    for (uint32_t i = 0; i < 4 * CORNER_POINTS; i++) {
        const uint32_t corner = i / CORNER_POINTS;
        outward[i] = sq_direction(
            0.25f * ((float)corner + (float)(i % CORNER_POINTS) / (CORNER_POINTS - 1)));
        points[i] = sq_add_scaled(centers[corner], outward[i], round);
    }
    fill_convex(list, points, outward, 4 * CORNER_POINTS, color);
}
