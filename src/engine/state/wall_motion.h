/* A wall's points stay where they were as the tick began, and are moved when it ends. Within it,
 * they are found from those. */
#pragma once

#include "engine/state/world.h"

static inline bool sq_wall_moves(const sq_wall *wall) {
    const sq_wall_motion *motion = &wall->motion;
    return motion->velocity.x != 0.0f || motion->velocity.y != 0.0f || motion->spin != 0.0f ||
           motion->period > 0.0f;
}

static inline bool sq_wall_is_lively(const sq_wall *wall) {
    return sq_wall_moves(wall) || wall->motion.belt != 0.0f;
}

/* Where the wall takes what it carries, so many seconds into the tick. It is steady all through. */
static inline sq_vec2 sq_carried(const sq_wall *wall, sq_vec2 point, sq_vec2 turn, float seconds) {
    const sq_vec2 arm = sq_sub(point, wall->motion.about);
    return sq_add(point, sq_add_scaled(sq_sub(sq_rotate(arm, turn), arm), wall->velocity, seconds));
}

/* The `turn` for that. */
sq_vec2 sq_wall_turn(const sq_wall *wall, float seconds);

/* Of what it carries at that place and time, without its belt. */
static inline sq_vec2 sq_wall_velocity(const sq_wall *wall, sq_vec2 point, float seconds) {
    const sq_vec2 about = sq_add_scaled(wall->motion.about, wall->velocity, seconds);
    return sq_add_scaled(wall->velocity, sq_left(sq_sub(point, about)), wall->motion.spin);
}

/* m/s that no part of it within the box exceeds. */
float sq_wall_speed_in(const sq_wall *wall, sq_box box);

/* First in a tick, to set each wall's `velocity` and the world's `lively_walls`; and last. */
void sq_plan_wall_motion(sq_world *world);
void sq_move_walls(sq_world *world);
