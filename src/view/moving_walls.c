/* Where a moving wall is between two ticks, and the marks that tell how it moves. */
#include "base/portable.h"
#include "view/parts.h"
#include "view/walls.h"

#define BELT_GAP 0.4f     /* m between its marks */
#define FINEST_BELT 14.0f /* pt */
#define TURN 6.2831853f

/* The seconds by which the picture is behind the world. */
static float lag(const sq_painter *painter) {
    return (1.0f - painter->options.blend) / SQ_TICKS_PER_SECOND;
}

static sq_vec2 shown_pivot(const sq_painter *painter, const sq_wall_motion *motion) {
    const sq_vec2 pivot = sq_add_scaled(motion->about, motion->velocity, -lag(painter));
    if (motion->period <= 0.0f) {
        return pivot;
    }
    const float then = motion->phase - lag(painter) / motion->period;
    return sq_add_scaled(pivot, motion->swing, sinf(TURN * then) - sinf(TURN * motion->phase));
}

sq_wall_def sq_shown_wall(sq_painter *painter, uint32_t index) {
    sq_wall_def wall = sq_nth_wall(painter->world, index);
    const sq_wall_motion motion = sq_nth_wall_motion(painter->world, index);
    if (!sq_is_moving(&motion)) {
        return wall;
    }
    const sq_vec2 pivot = shown_pivot(painter, &motion);
    const sq_vec2 turn = sq_direction(-motion.spin * lag(painter) / TURN);
    SQ_SET_COUNT(painter->wall_points, wall.point_count);
    for (uint32_t i = 0; i < wall.point_count; i++) {
        painter->wall_points.items[i] =
            sq_add(pivot, sq_rotate(sq_sub(wall.points[i], motion.about), turn));
    }
    wall.points = painter->wall_points.items;
    wall.line_point = sq_add(pivot, sq_rotate(sq_sub(wall.line_point, motion.about), turn));
    wall.line_normal = sq_rotate(wall.line_normal, turn);
    return wall;
}

/* Chevrons along a stretch that starts `passed` metres along the belt. */
static void paint_belt(const sq_painter *painter, sq_vec2 from, sq_vec2 to, double passed,
                       float speed) {
    const sq_view_options *options = &painter->options;
    const float zoom = options->camera.zoom;
    const sq_vec2 start = sq_to_screen(&options->camera, from);
    sq_vec2 ends[2] = {start, sq_to_screen(&options->camera, to)};
    const sq_vec2 way = sq_unit_or(sq_sub(ends[1], ends[0]), sq_v(1.0f, 0.0f));
    if (!sq_clip_segment(sq_box_grow(painter->list->screen, 10.0f), &ends[0], &ends[1])) {
        return;
    }
    const float crowding = FINEST_BELT * options->scale / (BELT_GAP * zoom);
    const float gap = BELT_GAP * exp2f(sq_max(ceilf(log2f(crowding)), 0.0f));
    const double seconds = (double)options->tick / SQ_TICKS_PER_SECOND - lag(painter);
    const double ahead = speed * seconds - passed - sq_distance(start, ends[0]) / zoom;
    const float first = (float)(ahead - gap * floor(ahead / gap));
    const float size = sq_clamp(0.06f * zoom, 2.5f * options->scale, 12.0f * options->scale);
    const sq_vec2 nose = sq_scale(way, copysignf(0.5f * size, speed));
    const sq_vec2 side = sq_scale(sq_left(way), size);
    const uint32_t count =
        (uint32_t)sq_max(ceilf((sq_distance(ends[0], ends[1]) / zoom - first) / gap), 0.0f);
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 at = sq_add_scaled(ends[0], way, (first + (float)i * gap) * zoom);
        const sq_vec2 points[3] = {sq_add(sq_sub(at, nose), side), sq_add(at, nose),
                                   sq_sub(sq_sub(at, nose), side)};
        sq_draw_path(painter->list, points, 3, false, 0.5f * size, sq_rgb(SQ_AMBER));
    }
}

void sq_paint_wall_motion(const sq_painter *painter, const sq_wall_def *wall,
                          const sq_wall_motion *motion) {
    const sq_camera *camera = &painter->options.camera;
    if (motion->belt != 0.0f && sq_is_endless(wall)) {
        const sq_vec2 way = sq_right(sq_facing(wall));
        const sq_vec2 half = sq_scale(way, sq_length(camera->size) / camera->zoom);
        const sq_vec2 middle = sq_foot_on_line(wall, camera->center);
        const sq_vec2 from = sq_sub(middle, half);
        paint_belt(painter, from, sq_add(middle, half), sq_dot(sq_sub(from, wall->line_point), way),
                   motion->belt);
    }
    double passed = 0.0;
    for (uint32_t i = 0; motion->belt != 0.0f && i + 1 < wall->point_count; i++) {
        paint_belt(painter, wall->points[i], wall->points[i + 1], passed, motion->belt);
        passed += sq_distance(wall->points[i], wall->points[i + 1]);
    }
    if (motion->spin != 0.0f) {
        const sq_vec2 pivot = sq_to_screen(camera, shown_pivot(painter, motion));
        sq_draw_disc(painter->list, pivot, 5.0f * painter->options.scale, sq_rgb(SQ_MOVING_WALL));
        sq_draw_disc(painter->list, pivot, 2.5f * painter->options.scale, sq_rgb(SQ_INK));
    }
}
