#include "engine/state/wall_motion.h"

#include "base/portable.h"
#include "engine/state/walls.h"

sq_vec2 sq_wall_turn(const sq_wall *wall, float seconds) {
    return sq_small_turn(wall->motion.spin * seconds);
}

static sq_vec2 swung(sq_vec2 arm, sq_vec2 turn) {
    return sq_rotate(arm, sq_v(turn.x - 1.0f, turn.y));
}

sq_vec2 sq_wall_ride(const sq_wall *wall, sq_vec2 point, float seconds, float span) {
    const sq_vec2 about = sq_add_scaled(wall->motion.about, wall->velocity, seconds);
    return sq_add_scaled(swung(sq_sub(point, about), sq_wall_turn(wall, span)), wall->velocity,
                         span);
}

sq_vec2 sq_carried(const sq_wall *wall, sq_vec2 point, float seconds) {
    return sq_wall_moves(wall) ? sq_add(point, sq_wall_ride(wall, point, 0.0f, seconds)) : point;
}

sq_vec2 sq_uncarried(const sq_wall *wall, sq_vec2 point, float seconds) {
    return sq_wall_moves(wall) ? sq_add(point, sq_wall_ride(wall, point, seconds, -seconds))
                               : point;
}

void sq_line_near(const sq_wall *line, sq_vec2 point, float seconds, sq_vec2 ends[2]) {
    const sq_vec2 normal = sq_rotate(line->unit_normal, sq_wall_turn(line, seconds));
    const float height = sq_line_height(line, sq_uncarried(line, point, seconds));
    const sq_vec2 foot = sq_add_scaled(point, normal, -height);
    ends[0] = sq_add_scaled(foot, sq_left(normal), -SQ_LINE_SPAN);
    ends[1] = sq_add_scaled(foot, sq_left(normal), SQ_LINE_SPAN);
}

static float phase_after_tick(const sq_wall_motion *motion) {
    const float phase = motion->phase + SQ_TICK_SECONDS / motion->period;
    return phase - floorf(phase);
}

static float speed_in(const sq_wall *wall, sq_box box) {
    const sq_vec2 low = sq_sub(wall->motion.about, box.min);
    const sq_vec2 high = sq_sub(box.max, wall->motion.about);
    const sq_vec2 furthest = {sq_max(low.x, high.x), sq_max(low.y, high.y)};
    return sq_length(wall->velocity) + fabsf(wall->motion.spin) * sq_length(furthest);
}

static bool is_in_range(sq_box box) {
    const sq_box range = sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_COORDINATE - 1.0f);
    return sq_box_contains(range, box.min) && sq_box_contains(range, box.max);
}

/* One that would leave the range of coordinates stops short. */
static void plan(const sq_world *world, sq_wall *wall) {
    sq_wall_motion *motion = &wall->motion;
    wall->velocity = motion->velocity;
    if (motion->period > 0.0f) {
        const float rise = sq_direction(phase_after_tick(motion)).y - sq_direction(motion->phase).y;
        wall->velocity = sq_add_scaled(wall->velocity, motion->swing, rise * SQ_TICKS_PER_SECOND);
    }
    const sq_box bounds = sq_wall_bounds(world, wall);
    if (!is_in_range(motion->spin != 0.0f ? sq_box_with(bounds, motion->about) : bounds)) {
        *motion = (sq_wall_motion){.belt = motion->belt};
        wall->velocity = sq_v(0.0f, 0.0f);
    }
}

void sq_plan_wall_motion(sq_world *world) {
    world->lively_walls.count = 0;
    world->wall_speed = 0.0f;
    for (uint32_t i = 0; i < world->walls.count; i++) {
        sq_wall *wall = &world->walls.items[i];
        wall->velocity = sq_v(0.0f, 0.0f);
        if (sq_wall_is_lively(wall)) {
            plan(world, wall);
            SQ_PUSH_IN(world->heap, world->lively_walls, i);
            world->wall_speed =
                sq_max(world->wall_speed, speed_in(wall, sq_wall_bounds(world, wall)));
        }
    }
    if (world->lively_walls.count > 0) {
        sq_index_segments(world);
    }
}

static float speed_with_belt(const sq_wall *wall, sq_box box) {
    return sq_wall_is_lively(wall)
               ? sq_max(speed_in(wall, box) + fabsf(wall->motion.belt), SQ_SLEEP_DRIFT)
               : 0.0f;
}

float sq_wall_speed_near(const sq_world *world, sq_box box, sq_filter filter) {
    float fastest = 0.0f;
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = sq_line_at(world, i);
        const float speed = speed_with_belt(line, box);
        if (speed > 0.0f && sq_filters_collide(filter, line->filter) &&
            sq_dips_under(line, sq_box_grow(box, speed * SQ_TICK_SECONDS))) {
            fastest = sq_max(fastest, speed);
        }
    }
    const sq_box around = sq_box_grow(box, world->wall_speed * SQ_TICK_SECONDS);
    sq_indices *found = &world->queries->found;
    sq_find_segments(world, around, filter, found);
    for (uint32_t i = 0; i < found->count; i++) {
        fastest = sq_max(fastest, speed_with_belt(sq_wall_of(world, found->items[i]), around));
    }
    return sq_min(fastest, SQ_MAX_SPEED);
}

/* In doubles, so that hours of turning do not change its size. */
static sq_vec2 turned(sq_vec2 point, sq_vec2 about, sq_vec2 turn, sq_vec2 shift) {
    const double size = sqrt((double)turn.x * turn.x + (double)turn.y * turn.y);
    const double x = (double)point.x - about.x;
    const double y = (double)point.y - about.y;
    return sq_v((float)((double)about.x + shift.x + (x * turn.x - y * turn.y) / size),
                (float)((double)about.y + shift.y + (x * turn.y + y * turn.x) / size));
}

static void move_wall(sq_world *world, sq_wall *wall) {
    sq_wall_motion *motion = &wall->motion;
    const sq_vec2 none = {0.0f, 0.0f};
    const sq_vec2 turn = sq_wall_turn(wall, SQ_TICK_SECONDS);
    const sq_vec2 shift = sq_scale(wall->velocity, SQ_TICK_SECONDS);
    for (uint32_t i = wall->points.first; i < sq_end(wall->points); i++) {
        world->wall_points.items[i] =
            turned(sq_wall_point_at(world, i), motion->about, turn, shift);
    }
    if (wall->points.count == 0) {
        wall->line_point = turned(wall->line_point, motion->about, turn, shift);
        wall->line_normal = turned(wall->line_normal, none, turn, none);
        wall->unit_normal = sq_unit_or(wall->line_normal, none);
    }
    motion->about =
        sq_v(sq_clamp(motion->about.x + shift.x, -SQ_MAX_COORDINATE, SQ_MAX_COORDINATE),
             sq_clamp(motion->about.y + shift.y, -SQ_MAX_COORDINATE, SQ_MAX_COORDINATE));
    motion->phase = motion->period > 0.0f ? phase_after_tick(motion) : motion->phase;
    if (motion->once) {
        motion->velocity = none;
        motion->spin = 0.0f;
        motion->once = false;
    }
}

void sq_move_walls(sq_world *world) {
    for (uint32_t i = 0; i < world->lively_walls.count; i++) {
        sq_wall *wall = &world->walls.items[world->lively_walls.items[i]];
        if (sq_wall_moves(wall)) {
            world->queries->segment_tree_current &= wall->points.count == 0;
            move_wall(world, wall);
        }
    }
}
