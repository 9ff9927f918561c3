#pragma once

#include "engine/state/world.h"

/* Brings the segment tree up to date. */
void sq_index_segments(sq_world *world);

/* Replaces `found` with the wall points that start a segment near the box. */
void sq_find_segments(sq_world *world, sq_box box, sq_indices *found);

static inline sq_vec2 sq_wall_point_at(const sq_world *world, uint32_t index) {
    return world->wall_points.items[index].position;
}

/* Negative behind the line. */
static inline float sq_line_height(const sq_wall *line, sq_vec2 point) {
    return (float)(((double)point.x - line->line_point.x) * line->unit_normal.x +
                   ((double)point.y - line->line_point.y) * line->unit_normal.y);
}

/* The caller frees the points. */
sq_wall_def sq_wall_as_def(const sq_world *world, uint32_t index);
void sq_erase_wall_at(sq_world *world, uint32_t index);

/* The next tick then moves every body clear of them. */
void sq_note_moved_walls(sq_world *world);

float sq_distance_to_wall(const sq_world *world, const sq_wall *wall, sq_vec2 point);
