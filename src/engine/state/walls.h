#pragma once

#include "engine/state/world.h"

/* Brings the segment tree up to date. */
void sq_index_segments(const sq_world *world);

/* Replaces `found` with the wall points that start a segment near the box, of the walls that
 * collide with the filter. The segment tree must be up to date. */
void sq_find_segments(const sq_world *world, sq_box box, sq_filter filter, sq_indices *found);

static inline sq_vec2 sq_wall_point_at(const sq_world *world, uint32_t index) {
    return world->wall_points.items[index];
}

static inline const sq_wall *sq_wall_of(const sq_world *world, uint32_t wall_point) {
    return &world->walls.items[world->wall_of_point.items[wall_point]];
}

static inline const sq_wall *sq_line_at(const sq_world *world, uint32_t index) {
    return &world->walls.items[world->lines.items[index]];
}

/* Negative behind the line. */
static inline float sq_line_height(const sq_wall *line, sq_vec2 point) {
    return (float)(((double)point.x - line->line_point.x) * line->unit_normal.x +
                   ((double)point.y - line->line_point.y) * line->unit_normal.y);
}

static inline bool sq_dips_under(const sq_wall *line, sq_box box) {
    const sq_vec2 lowest = {line->unit_normal.x > 0.0f ? box.min.x : box.max.x,
                            line->unit_normal.y > 0.0f ? box.min.y : box.max.y};
    return sq_line_height(line, lowest) < 0.0f;
}

/* The next tick then moves every body clear of them. */
void sq_note_moved_walls(sq_world *world);

/* An infinite line counts as its one point. */
sq_box sq_wall_bounds(const sq_world *world, const sq_wall *wall);

/* For a wall of that shape, no part of which may pass `fastest` m/s. */
bool sq_check_wall_motion(const sq_world *world, const sq_wall_def *def,
                          const sq_wall_motion *motion, float fastest);

float sq_distance_to_wall(const sq_world *world, const sq_wall *wall, sq_vec2 point);
