#include "view3d/marks.h"

#include "base/portable.h"

#define FRINGE 0.5f /* px */

enum {
    RING_SIDES = 20
};

typedef struct projected {
    sq_vec2 pixel;
    float depth; /* in device coordinates */
} projected;

static projected project(const sq3_painter *painter, sq_vec3 point, float lift) {
    const sq3_camera *camera = &painter->options.camera;
    const sq_vec3 offset = sq3_sub(point, painter->pose.eye);
    const float near = sq3_near_depth(camera);
    const float far = sq3_far_depth(camera);
    const float depth = sq_max(sq3_dot(offset, painter->pose.forward), near);
    const sq_vec2 aside = {sq3_dot(offset, painter->pose.right),
                           -sq3_dot(offset, painter->pose.up)};
    const float lifted = sq_max(depth - lift, 1.01f * near);
    return (projected){sq_add_scaled(camera->center, aside, camera->focal / depth),
                       (far + near - 2.0f * far * near / lifted) / (far - near)};
}

static void add_corner(sq3_painter *painter, projected at, sq_vec2 shift, sq_vec2 uv, float radius,
                       sq_color color) {
    const sq_vec2 size = painter->options.camera.size;
    const sq_vec2 pixel = sq_add(at.pixel, shift);
    SQ_PUSH(painter->marks,
            (sq3_vertex){{2.0f * pixel.x / size.x - 1.0f, 1.0f - 2.0f * pixel.y / size.y, at.depth},
                         {radius, 0.0f, 0.0f},
                         uv,
                         color});
}

static void add_stroke(sq3_painter *painter, const projected ends[2], const float widths[2],
                       sq_color color) {
    const sq_vec2 across =
        sq_left(sq_unit_or(sq_sub(ends[1].pixel, ends[0].pixel), sq_v(1.0f, 0.0f)));
    for (uint32_t corner = 0; corner < 4; corner++) {
        const float radius = 0.5f * widths[corner / 2];
        const float side = corner % 2 ? radius + FRINGE : -radius - FRINGE;
        add_corner(painter, ends[corner / 2], sq_scale(across, side), sq_v(side, 0.0f), radius,
                   color);
    }
}

/* False if all of it is too near, or behind the eye. */
static bool project_line(const sq3_painter *painter, sq_vec3 from, sq_vec3 to, float lift,
                         projected ends[2]) {
    const float near = sq3_near_depth(&painter->options.camera);
    const float first = sq3_painter_depth(painter, from) - near;
    const float last = sq3_painter_depth(painter, to) - near;
    if (first < 0.0f && last < 0.0f) {
        return false;
    }
    ends[0] =
        project(painter, first < 0.0f ? sq3_lerp(from, to, first / (first - last)) : from, lift);
    ends[1] = project(painter, last < 0.0f ? sq3_lerp(from, to, first / (first - last)) : to, lift);
    return true;
}

void sq3_mark_line(sq3_painter *painter, sq_vec3 from, sq_vec3 to, sq3_pen pen) {
    projected ends[2];
    if (project_line(painter, from, to, pen.lift, ends)) {
        add_stroke(painter, ends, (const float[]){pen.width, pen.width}, pen.color);
    }
}

void sq3_mark_arrow(sq3_painter *painter, sq_vec3 from, sq_vec3 to, sq3_pen pen) {
    projected ends[2];
    if (!project_line(painter, from, to, pen.lift, ends)) {
        return;
    }
    const float length = sq_distance(ends[0].pixel, ends[1].pixel);
    if (length < 1.0f) {
        return;
    }
    const float head = sq_min(4.0f * pen.width, 0.5f * length);
    const projected neck = {sq_lerp(ends[1].pixel, ends[0].pixel, head / length),
                            ends[1].depth + (ends[0].depth - ends[1].depth) * head / length};
    add_stroke(painter, (const projected[]){ends[0], neck}, (const float[]){pen.width, pen.width},
               pen.color);
    add_stroke(painter, (const projected[]){neck, ends[1]},
               (const float[]){sq_max(0.9f * head, pen.width), 0.0f}, pen.color);
}

static bool is_too_near(const sq3_painter *painter, sq_vec3 point) {
    return sq3_painter_depth(painter, point) < sq3_near_depth(&painter->options.camera);
}

void sq3_mark_dot(sq3_painter *painter, sq_vec3 point, sq3_pen pen) {
    const projected center = project(painter, point, pen.lift);
    const float reach = 0.5f * pen.width + FRINGE;
    for (uint32_t corner = 0; corner < 4 && !is_too_near(painter, point); corner++) {
        const sq_vec2 shift = {corner % 2 ? reach : -reach, corner / 2 ? reach : -reach};
        add_corner(painter, center, shift, shift, 0.5f * pen.width, pen.color);
    }
}

void sq3_mark_ring(sq3_painter *painter, sq_vec3 center, float radius, sq3_pen pen) {
    const projected middle = project(painter, center, pen.lift);
    for (uint32_t corner = 0; corner < 4 * RING_SIDES && !is_too_near(painter, center); corner++) {
        const uint32_t step = corner / 4 + corner / 2 % 2;
        const float side = (corner % 2 ? 1.0f : -1.0f) * (0.5f * pen.width + FRINGE);
        add_corner(painter, middle, sq_scale(sq_direction((float)step / RING_SIDES), radius + side),
                   sq_v(side, 0.0f), 0.5f * pen.width, pen.color);
    }
}

void sq3_mark_box(sq3_painter *painter, sq3_box box, sq3_pen pen) {
    for (uint32_t corner = 0; corner < 8; corner++) {
        for (uint32_t bit = 1; bit < 8; bit *= 2) {
            if (!(corner & bit)) {
                sq3_mark_line(painter, sq3_box_corner(box, corner),
                              sq3_box_corner(box, corner | bit), pen);
            }
        }
    }
}

void sq3_add_marks(sq3_painter *painter) {
    sq3_draw_list *list = &painter->list;
    const uint32_t first = list->vertices.count;
    sq3_use_look(list,
                 (sq3_look){.material = SQ3_MARK, .layer = SQ3_LAYER_MARKS, .two_sided = true});
    sq_copy_run(sq3_add_vertices(list, painter->marks.count), painter->marks.items,
                painter->marks.count, sizeof(sq3_vertex));
    for (uint32_t i = 0; i < painter->marks.count; i += 4) {
        sq3_add_grid(list, first + i, 2, 2);
    }
}
