/* The sky, its grid of metres, and the walls. */
#include "view/parts.h"
#include "view/walls.h"

#define FINEST_GRID 24.0f /* pt */

static void paint_grid(const sq_painter *painter) {
    const sq_camera *camera = &painter->options.camera;
    const float metres =
        powf(10.0f, ceilf(log10f(FINEST_GRID * painter->options.scale / camera->zoom)));
    const float step = metres * camera->zoom;
    const sq_vec2 origin = sq_to_screen(camera, sq_v(metres * roundf(camera->center.x / metres),
                                                     metres * roundf(camera->center.y / metres)));
    const sq_color color = sq_fade(sq_rgb(SQ_WALL), 0.06f);
    const int lines = (int)(sq_max(camera->size.x, camera->size.y) / (2.0f * step)) + 1;
    for (int i = -lines; i <= lines; i++) {
        const float x = floorf(origin.x + (float)i * step);
        const float y = floorf(origin.y + (float)i * step);
        if (x >= 0.0f && x < camera->size.x) {
            sq_draw_gradient(painter->list, (sq_box){{x, 0.0f}, {x + 1.0f, camera->size.y}}, color,
                             color);
        }
        if (y >= 0.0f && y < camera->size.y) {
            sq_draw_gradient(painter->list, (sq_box){{0.0f, y}, {camera->size.x, y + 1.0f}}, color,
                             color);
        }
    }
}

/* Fills the part of the screen that is behind an infinite line. */
static void paint_behind_line(const sq_painter *painter, const sq_wall_def *line) {
    const sq_box view = sq_visible_world(&painter->options.camera);
    const sq_vec2 corners[4] = {
        view.min, {view.max.x, view.min.y}, view.max, {view.min.x, view.max.y}};
    const uint32_t first = sq_next_vertex(painter->list);
    for (uint32_t i = 0; i < 4; i++) {
        const float here = sq_height_above(line, corners[i]);
        const float next = sq_height_above(line, corners[(i + 1) % 4]);
        if (here < 0.0f) {
            sq_add_vertex(painter->list, sq_to_screen(&painter->options.camera, corners[i]),
                          sq_rgb(SQ_GROUND));
        }
        if ((here < 0.0f) != (next < 0.0f)) {
            const sq_vec2 crossing =
                sq_lerp(corners[i], corners[(i + 1) % 4], here / (here - next));
            sq_add_vertex(painter->list, sq_to_screen(&painter->options.camera, crossing),
                          sq_rgb(SQ_GROUND));
        }
    }
    for (uint32_t i = first + 2; i < sq_next_vertex(painter->list); i++) {
        sq_add_triangle(painter->list, first, i - 1, i);
    }
}

/* The ground is the fixed wall that holds the lowest point of all, if it is a wide bowl or
 * landscape. Otherwise the result has no points. */
static sq_wall_def find_ground(const sq_world *world) {
    const sq_wall_def none = {0};
    sq_wall_def lowest = none;
    sq_box all = sq_box_empty();
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_nth_wall(world, i);
        if (sq_is_endless(&wall)) {
            return none;
        }
        const sq_wall_motion motion = sq_nth_wall_motion(world, i);
        if (sq_is_moving(&motion)) {
            continue;
        }
        const sq_box box = sq_box_of_points(wall.points, wall.point_count);
        lowest = box.min.y < all.min.y ? wall : lowest;
        all = sq_box_union(all, box);
    }
    const float span =
        lowest.points ? fabsf(lowest.points[0].x - lowest.points[lowest.point_count - 1].x) : 0.0f;
    return span > 0.8f * sq_box_size(all).x ? lowest : none;
}

static void paint_ground(const sq_painter *painter) {
    const sq_wall_def wall = find_ground(painter->world);
    const sq_camera *camera = &painter->options.camera;
    uint32_t leftward = 0;
    uint32_t rightward = 0;
    for (uint32_t i = 0; i + 1 < wall.point_count; i++) {
        const float run = wall.points[i + 1].x - wall.points[i].x;
        leftward += run < 0.0f ? 1 : 0;
        rightward += run > 0.0f ? 1 : 0;
    }
    const sq_box columns = {{0.0f, -INFINITY}, {camera->size.x, camera->size.y}};
    for (uint32_t i = 0; (leftward == 0 || rightward == 0) && i + 1 < wall.point_count; i++) {
        sq_vec2 ends[2] = {sq_to_screen(camera, wall.points[i]),
                           sq_to_screen(camera, wall.points[i + 1])};
        if (sq_clip_segment(columns, &ends[0], &ends[1])) {
            const uint32_t first = sq_next_vertex(painter->list);
            for (uint32_t k = 0; k < 4; k++) {
                sq_add_vertex(painter->list, k < 2 ? ends[k] : sq_v(ends[k - 2].x, camera->size.y),
                              sq_rgb(SQ_GROUND));
            }
            sq_add_strip(painter->list, first, first + 2, 2);
        }
    }
}

void sq_paint_backdrop(sq_painter *painter) {
    const sq_world *world = painter->world;
    sq_draw_gradient(painter->list, painter->list->screen, sq_rgb(SQ_SKY_TOP),
                     sq_rgb(SQ_SKY_BOTTOM));
    paint_grid(painter);
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_shown_wall(painter, i);
        if (sq_is_endless(&wall)) {
            paint_behind_line(painter, &wall);
        }
    }
    paint_ground(painter);
}

static sq_box on_screen(const sq_painter *painter, sq_box box) {
    const sq_camera *camera = &painter->options.camera;
    const sq_box near = sq_box_grow(painter->list->screen, 10.0f);
    const sq_box whole = sq_box_of(sq_to_screen(camera, box.min), sq_to_screen(camera, box.max));
    return (sq_box){{sq_max(whole.min.x, near.min.x), sq_max(whole.min.y, near.min.y)},
                    {sq_min(whole.max.x, near.max.x), sq_min(whole.max.y, near.max.y)}};
}

static bool is_empty(sq_box box) {
    return box.min.x > box.max.x || box.min.y > box.max.y;
}

/* It brightens while it is held. */
void sq_paint_goal(sq_painter *painter) {
    const sq_challenge *challenge = painter->options.challenge;
    if (!challenge || challenge->body_count == 0 || is_empty(on_screen(painter, challenge->goal))) {
        return;
    }
    const sq_box box = on_screen(painter, challenge->goal);
    const float held = (float)challenge->held_ticks / (float)(challenge->hold_ticks + 1);
    sq_draw_gradient(painter->list, box, sq_fade(sq_rgb(SQ_GOAL), 0.05f + 0.2f * held),
                     sq_fade(sq_rgb(SQ_GOAL), 0.2f + 0.2f * held));
    sq_draw_frame(painter->list, box, 1.5f * painter->options.scale,
                  sq_fade(sq_rgb(SQ_GOAL), 0.7f));
}

/* Over the bodies, so that they look immersed. */
void sq_paint_water(sq_painter *painter) {
    const sq_world *world = painter->world;
    for (uint32_t i = 0; i < sq_world_water_count(world); i++) {
        const sq_box box =
            on_screen(painter, sq_water_definition(world, sq_world_water(world, i)).box);
        if (!is_empty(box)) {
            sq_draw_gradient(painter->list, box, sq_fade(sq_rgb(0x3fa9f5), 0.3f),
                             sq_fade(sq_rgb(0x1c5fc4), 0.42f));
            sq_draw_line(painter->list, box.min, sq_v(box.max.x, box.min.y),
                         2.0f * painter->options.scale, sq_fade(sq_rgb(0xa8dcff), 0.8f));
        }
    }
    /* The ground hides whatever part of a box of water lies in it. */
    if (sq_world_water_count(world) > 0) {
        paint_ground(painter);
    }
}

static sq_color wall_color(const sq_wall_def *wall, const sq_wall_motion *motion) {
    if (wall->stickiness > 0.0f) {
        return sq_rgb(SQ_STICKY_WALL);
    }
    return sq_rgb(sq_is_moving(motion) ? SQ_MOVING_WALL : SQ_WALL);
}

static void paint_line(const sq_painter *painter, const sq_wall_def *line, float width,
                       sq_color color) {
    const sq_camera *camera = &painter->options.camera;
    const sq_vec2 middle = sq_foot_on_line(line, camera->center);
    const sq_vec2 half = sq_scale(sq_left(sq_facing(line)), sq_length(camera->size) / camera->zoom);
    sq_draw_line(painter->list, sq_to_screen(camera, sq_sub(middle, half)),
                 sq_to_screen(camera, sq_add(middle, half)), width, color);
}

static void paint_polyline(const sq_painter *painter, const sq_wall_def *wall, float width,
                           sq_color color) {
    const sq_camera *camera = &painter->options.camera;
    for (uint32_t i = 0; i < wall->point_count; i++) {
        const sq_vec2 pixel = sq_to_screen(camera, wall->points[i]);
        sq_draw_disc(painter->list, pixel, 0.5f * width, color);
        if (i + 1 < wall->point_count) {
            sq_draw_line(painter->list, pixel, sq_to_screen(camera, wall->points[i + 1]), width,
                         color);
        }
    }
}

static void paint_some_walls(sq_painter *painter, bool endless) {
    const float width =
        sq_max(2.0f * SQ_WALL_SKIN * painter->options.camera.zoom, 2.0f * painter->options.scale);
    for (uint32_t i = 0; i < sq_world_wall_count(painter->world); i++) {
        const sq_wall_def wall = sq_shown_wall(painter, i);
        if (sq_is_endless(&wall) == endless) {
            const sq_wall_motion motion = sq_nth_wall_motion(painter->world, i);
            (endless ? paint_line : paint_polyline)(painter, &wall, width,
                                                    wall_color(&wall, &motion));
            sq_paint_wall_motion(painter, &wall, &motion);
        }
    }
}

/* Endless lines lie behind the others. */
void sq_paint_walls(sq_painter *painter) {
    paint_some_walls(painter, true);
    paint_some_walls(painter, false);
}
