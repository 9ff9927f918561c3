/* The arrows that show a wall's motion. A swing's reaches as far as the wall does; the others show
 * how far a point of it goes in a second. */
#include "base/segment.h"
#include "ui/tools/machines.h"
#include "view/strokes.h"
#include "view/walls.h"

sq_vec2 sq_wall_middle(const sq_wall_def *wall) {
    return sq_is_endless(wall) ? wall->line_point
                               : sq_box_center(sq_box_of_points(wall->points, wall->point_count));
}

static uint32_t nearest_segment(const sq_wall_def *wall, sq_vec2 point) {
    uint32_t best = 0;
    float nearest = INFINITY;
    for (uint32_t i = 0; i + 1 < wall->point_count; i++) {
        const float distance = sq_segment_distance(point, wall->points[i], wall->points[i + 1]);
        best = distance < nearest ? i : best;
        nearest = sq_min(nearest, distance);
    }
    return best;
}

sq_vec2 sq_wall_heading(const sq_wall_def *wall, sq_vec2 point) {
    if (wall->point_count < 2) {
        return sq_right(sq_facing(wall));
    }
    const sq_vec2 *ends = wall->points + nearest_segment(wall, point);
    return sq_unit_or(sq_sub(ends[1], ends[0]), sq_v(1.0f, 0.0f));
}

bool sq_has_motion(const sq_wall_motion *motion, sq_action part) {
    switch (part) {
    case SQ_ACT_SWING:
        return motion->period > 0.0f && sq_length_squared(motion->swing) > 0.0f;
    case SQ_ACT_TRAVEL:
        return sq_length_squared(motion->velocity) > 0.0f;
    case SQ_ACT_SPIN:
        return motion->spin != 0.0f;
    default:
        return motion->belt != 0.0f;
    }
}

static sq_wall_handle handle_of(const sq_world *world, uint32_t index, sq_action part) {
    const sq_wall_def wall = sq_nth_wall(world, index);
    const sq_wall_motion motion = sq_nth_wall_motion(world, index);
    sq_vec2 root = sq_wall_middle(&wall);
    sq_vec2 arrow = part == SQ_ACT_SWING ? motion.swing : motion.velocity;
    if (part == SQ_ACT_SPIN) {
        const sq_vec2 first = sq_is_endless(&wall) ? root : wall.points[0];
        const sq_vec2 last = sq_is_endless(&wall) ? sq_add(root, sq_right(sq_facing(&wall)))
                                                  : wall.points[wall.point_count - 1];
        root = sq_distance(first, motion.about) > 2.0f * sq_distance(last, motion.about) ? first
                                                                                         : last;
        arrow = sq_scale(sq_left(sq_sub(root, motion.about)), motion.spin);
    } else if (part == SQ_ACT_BELT) {
        root = wall.point_count < 2 ? root : sq_lerp(wall.points[0], wall.points[1], 0.5f);
        arrow = sq_scale(sq_wall_heading(&wall, root), motion.belt);
    }
    return (sq_wall_handle){{SQ_ITEM_WALL, {0}, index}, part, root, sq_add(root, arrow)};
}

/* Select shows those of the selection; Erase and the tools of motion show them all. */
static bool shows_handle(const sq_tools *tools, const sq_world *world, uint32_t index,
                         sq_action part) {
    const sq_wall_motion motion = sq_nth_wall_motion(world, index);
    const sq_item wall = {SQ_ITEM_WALL, {0}, index};
    const bool held = tools->pressed && tools->drag == SQ_DRAG_MOTION && tools->part == part &&
                      sq_same_item(tools->anchor, wall);
    return sq_has_motion(&motion, part) && !held &&
           (tools->chosen == SQ_ACT_SELECT
                ? sq_items_include(&tools->selection, wall)
                : tools->chosen == SQ_ACT_ERASE || sq_moves_walls(tools->chosen));
}

sq_wall_handle sq_pointed_wall_handle(const sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    sq_wall_handle found = {0};
    float nearest = pointing->reach;
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        for (uint32_t part = SQ_ACT_SWING; part <= SQ_ACT_BELT; part++) {
            if (shows_handle(tools, world, i, (sq_action)part)) {
                const sq_wall_handle handle = handle_of(world, i, (sq_action)part);
                found = sq_distance(handle.tip, pointing->at) < nearest ? handle : found;
                nearest = sq_min(nearest, sq_distance(handle.tip, pointing->at));
            }
        }
    }
    return found;
}

void sq_paint_wall_handle(const sq_canvas *on, sq_vec2 root, sq_vec2 tip) {
    const sq_vec2 from = sq_to_screen(on->camera, root);
    const sq_vec2 to = sq_to_screen(on->camera, tip);
    const sq_vec2 short_of_knob = sq_shorten(sq_sub(from, to), 8.0f * on->scale);
    sq_draw_arrow(on->list, from, sq_add(to, short_of_knob), 2.0f * on->scale, sq_rgb(SQ_WHITE));
    sq_draw_disc(on->list, to, 6.5f * on->scale, sq_rgb(SQ_WHITE));
    sq_draw_disc(on->list, to, 4.5f * on->scale, sq_rgb(SQ_MOVING_WALL));
}

void sq_paint_wall_handles(const sq_canvas *on, const sq_tools *tools) {
    for (uint32_t i = 0; i < sq_world_wall_count(on->world); i++) {
        for (uint32_t part = SQ_ACT_SWING; part <= SQ_ACT_BELT; part++) {
            if (shows_handle(tools, on->world, i, (sq_action)part)) {
                const sq_wall_handle handle = handle_of(on->world, i, (sq_action)part);
                sq_paint_wall_handle(on, handle.root, handle.tip);
            }
        }
    }
}
