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

/* The cosine and the sine of how far it has turned, so many seconds into the tick. Its motion is
 * steady all through one. */
sq_vec2 sq_wall_turn(const sq_wall *wall, float seconds);

/* Where it has by then taken a point of the tick's start, and the other way round. */
sq_vec2 sq_carried(const sq_wall *wall, sq_vec2 point, float seconds);
sq_vec2 sq_uncarried(const sq_wall *wall, sq_vec2 point, float seconds);

/* How far it takes what is at that place and time in a further `span` seconds. */
sq_vec2 sq_wall_ride(const sq_wall *wall, sq_vec2 point, float seconds, float span);

/* A stretch of an infinite line by then, abreast of the point. It is solid on its left. */
void sq_line_near(const sq_wall *line, sq_vec2 point, float seconds, sq_vec2 ends[2]);

/* Of what it carries at that place and time, without its belt. */
static inline sq_vec2 sq_wall_velocity(const sq_wall *wall, sq_vec2 point, float seconds) {
    const sq_vec2 about = sq_add_scaled(wall->motion.about, wall->velocity, seconds);
    return sq_add_scaled(wall->velocity, sq_left(sq_sub(point, about)), wall->motion.spin);
}

/* m/s that no surface which may enter the box in this tick exceeds; 0 if all of those are still.
 * It is for one thread only. */
float sq_wall_speed_near(const sq_world *world, sq_box box, sq_filter filter);

/* First in a tick, to set each wall's `velocity` and the world's `lively_walls`; and last. */
void sq_plan_wall_motion(sq_world *world);
void sq_move_walls(sq_world *world);
