/* The swing, travel, spin and belt tools, which drag an arrow out of a wall. */
#include "base/portable.h"
#include "ui/tools/machines.h"
#include "view/walls.h"

#define USUAL_PERIOD 4.0f /* s */
#define USUAL_ARROW 1.5f  /* m, for a click */
#define FASTEST 20.0f     /* m/s or rad/s */
#define SPEED_STEP 0.05f  /* likewise */
#define TURN 6.2831853f

static float round_speed(float speed) {
    return sq_in_steps(sq_clamp(speed, -FASTEST, FASTEST), SPEED_STEP);
}

/* The root follows the arrow. One on the axle cannot, so there an arrow to the right is clockwise.
 */
static float spin_for(sq_vec2 arm, sq_vec2 arrow, float reach) {
    return sq_length(arm) > reach ? sq_cross(arm, arrow) / sq_length_squared(arm) : -arrow.x;
}

/* The wall's motion with one part of it replaced. An arrow of no length takes that part away. */
static sq_wall_motion with_arrow(const sq_pointing *pointing, uint32_t index, sq_action part,
                                 sq_vec2 root, sq_vec2 arrow) {
    const sq_wall_def wall = sq_nth_wall(sq_pointed_world(pointing), index);
    sq_wall_motion motion = sq_nth_wall_motion(sq_pointed_world(pointing), index);
    if (part == SQ_ACT_SWING) {
        motion.swing = sq_round_point(arrow);
        motion.period = motion.period > 0.0f ? motion.period : USUAL_PERIOD;
        motion.period = sq_length_squared(motion.swing) > 0.0f ? motion.period : 0.0f;
    } else if (part == SQ_ACT_TRAVEL) {
        motion.velocity = sq_round_point(sq_shorten(arrow, FASTEST));
    } else if (part == SQ_ACT_SPIN) {
        motion.about = motion.spin != 0.0f ? motion.about : sq_round_point(sq_wall_middle(&wall));
        motion.about = pointing->shift ? sq_round_point(root) : motion.about;
        motion.spin = round_speed(spin_for(sq_sub(root, motion.about), arrow, pointing->reach));
    } else {
        motion.belt = round_speed(sq_dot(arrow, sq_wall_heading(&wall, root)));
    }
    return motion;
}

static void send_motion(sq_tools *tools, const sq_pointing *pointing, sq_item wall,
                        const sq_wall_motion *motion) {
    sq_command command = sq_new_command(SQ_DO_MOTION);
    command.items = (sq_items){&wall, 1, 1};
    command.motion = *motion;
    command.motion.phase = 0.0f;
    command.motion.once = false;
    (void)sq_edit(tools, pointing, &command);
}

void sq_stop_wall(sq_tools *tools, const sq_pointing *pointing, sq_item wall, sq_action part) {
    const sq_wall_motion motion =
        with_arrow(pointing, wall.index, part, pointing->at, sq_v(0.0f, 0.0f));
    send_motion(tools, pointing, wall, &motion);
}

static void grasp(sq_tools *tools, sq_item wall, sq_action part, sq_vec2 root) {
    tools->drag = SQ_DRAG_MOTION;
    tools->anchor = wall;
    tools->part = part;
    tools->pivot = root;
}

bool sq_grasp_wall_handle(sq_tools *tools, const sq_pointing *pointing) {
    const sq_wall_handle handle = sq_pointed_wall_handle(tools, pointing);
    if (handle.wall.type == SQ_ITEM_WALL) {
        grasp(tools, handle.wall, handle.part, handle.root);
    }
    return handle.wall.type == SQ_ITEM_WALL;
}

void sq_start_motion(sq_tools *tools, const sq_pointing *pointing) {
    if (sq_grasp_wall_handle(tools, pointing)) {
        return;
    }
    const sq_item wall = sq_pointed_item(pointing, SQ_ITEM_WALL);
    if (wall.type == SQ_ITEM_WALL) {
        grasp(tools, wall, tools->chosen, pointing->at);
    } else {
        sq_warn(pointing->notes, "Start the drag on a wall");
    }
}

static bool holds_wall(const sq_tools *tools, const sq_pointing *pointing) {
    return tools->pressed && tools->drag == SQ_DRAG_MOTION &&
           sq_item_exists(sq_pointed_world(pointing), tools->anchor);
}

/* Brought back to its root, it has no length. */
static sq_vec2 dragged_arrow(const sq_tools *tools, const sq_pointing *pointing) {
    const sq_vec2 arrow = sq_sub(pointing->at, tools->pivot);
    if (sq_length(arrow) < pointing->reach) {
        return sq_v(0.0f, 0.0f);
    }
    return tools->snap ? sq_on_grid(arrow) : sq_trued(sq_v(0.0f, 0.0f), arrow);
}

/* A click starts the wall gently, or stops it. */
static sq_wall_motion clicked_motion(const sq_tools *tools, const sq_pointing *pointing) {
    const uint32_t index = tools->anchor.index;
    const sq_wall_def wall = sq_nth_wall(sq_pointed_world(pointing), index);
    const sq_wall_motion now = sq_nth_wall_motion(sq_pointed_world(pointing), index);
    sq_vec2 arrow = sq_v(0.0f, USUAL_ARROW);
    if (tools->part != SQ_ACT_SWING) {
        arrow =
            tools->part == SQ_ACT_BELT ? sq_wall_heading(&wall, tools->pivot) : sq_v(1.0f, 0.0f);
    }
    const bool stops = sq_has_motion(&now, tools->part);
    sq_wall_motion motion =
        with_arrow(pointing, index, tools->part, tools->pivot, stops ? sq_v(0.0f, 0.0f) : arrow);
    motion.spin = tools->part == SQ_ACT_SPIN && !stops ? -1.0f : motion.spin;
    return motion;
}

void sq_finish_motion(sq_tools *tools, const sq_pointing *pointing) {
    if (!holds_wall(tools, pointing) || (!tools->dragged && tools->chosen == SQ_ACT_SELECT)) {
        return;
    }
    const sq_wall_motion motion = tools->dragged
                                      ? with_arrow(pointing, tools->anchor.index, tools->part,
                                                   tools->pivot, dragged_arrow(tools, pointing))
                                      : clicked_motion(tools, pointing);
    send_motion(tools, pointing, tools->anchor, &motion);
    sq_select_only(tools, tools->anchor);
}

static void paint_ghost(const sq_canvas *on, const sq_wall_def *wall, sq_vec2 shift, sq_vec2 about,
                        float radians) {
    const sq_vec2 turn = sq_direction(radians / TURN);
    sq_vec2 last = {0.0f, 0.0f};
    for (uint32_t i = 0; i < wall->point_count; i++) {
        const sq_vec2 point =
            sq_add(sq_add(about, shift), sq_rotate(sq_sub(wall->points[i], about), turn));
        if (i > 0) {
            sq_mark_line(on, last, point, 3.0f, sq_fade(sq_rgb(SQ_MOVING_WALL), 0.45f));
        }
        last = point;
    }
}

/* Ghosts show the two ends of a swing, and else where the wall will soon be. */
void sq_preview_motion(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    if (!holds_wall(tools, pointing)) {
        if (sq_moves_walls(tools->chosen)) {
            sq_mark_item(on, sq_pointed_item(pointing, SQ_ITEM_WALL), SQ_ACCENT);
        }
        sq_paint_wall_handles(on, tools);
        return;
    }
    const sq_wall_def wall = sq_nth_wall(on->world, tools->anchor.index);
    const sq_vec2 arrow = dragged_arrow(tools, pointing);
    const sq_wall_motion motion =
        with_arrow(pointing, tools->anchor.index, tools->part, tools->pivot, arrow);
    const float swung = sinf(TURN * motion.phase);
    for (uint32_t i = 1; i <= 2; i++) {
        if (tools->part == SQ_ACT_SWING) {
            paint_ghost(on, &wall, sq_scale(motion.swing, (i == 1 ? 1.0f : -1.0f) - swung),
                        motion.about, 0.0f);
        } else if (tools->part == SQ_ACT_TRAVEL) {
            paint_ghost(on, &wall, sq_scale(motion.velocity, 0.5f * (float)i), motion.about, 0.0f);
        } else if (tools->part == SQ_ACT_SPIN) {
            paint_ghost(on, &wall, sq_v(0.0f, 0.0f), motion.about, 0.2f * (float)i * motion.spin);
            sq_mark_ring(on, motion.about, 3.0f * (float)i, SQ_MOVING_WALL);
        }
    }
    sq_mark_item(on, tools->anchor, SQ_ACCENT);
    sq_paint_wall_handles(on, tools);
    sq_paint_wall_handle(
        on, tools->pivot,
        tools->part == SQ_ACT_BELT
            ? sq_add_scaled(tools->pivot, sq_wall_heading(&wall, tools->pivot), motion.belt)
            : sq_add(tools->pivot, arrow));
}
