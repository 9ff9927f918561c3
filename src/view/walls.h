/* Walls as the view reads them. */
#pragma once

#include "base/vec2.h"

#include <squidge/scenery.h>

static inline sq_wall_def sq_nth_wall(const sq_world *world, uint32_t index) {
    return sq_wall_definition(world, sq_world_wall(world, index));
}

static inline sq_wall_motion sq_nth_wall_motion(const sq_world *world, uint32_t index) {
    return sq_wall_get_motion(world, sq_world_wall(world, index));
}

/* A belt runs, but stays where it is. */
static inline bool sq_is_moving(const sq_wall_motion *motion) {
    return sq_length_squared(motion->velocity) > 0.0f || motion->spin != 0.0f ||
           (motion->period > 0.0f && sq_length_squared(motion->swing) > 0.0f);
}

static inline bool sq_is_endless(const sq_wall_def *wall) {
    return wall->point_count == 0;
}

static inline sq_vec2 sq_facing(const sq_wall_def *line) {
    return sq_unit_or(line->line_normal, sq_v(0.0f, 1.0f));
}

/* Negative behind the line. */
static inline float sq_height_above(const sq_wall_def *line, sq_vec2 point) {
    const sq_vec2 up = sq_facing(line);
    return (float)(((double)point.x - line->line_point.x) * up.x +
                   ((double)point.y - line->line_point.y) * up.y);
}

static inline sq_vec2 sq_foot_on_line(const sq_wall_def *line, sq_vec2 point) {
    return sq_add_scaled(point, sq_facing(line), -sq_height_above(line, point));
}
