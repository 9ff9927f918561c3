/* Closed loops of points. Material lies to the left of each, so outer loops run counter-clockwise
 * and holes clockwise. */
#pragma once

#include "base/array.h"
#include "base/vec2.h"

typedef struct sq_polygon {
    const sq_allocator *heap; /* for it and for all that is made from it */
    SQ_ARRAY(sq_vec2) points;
    SQ_ARRAY(sq_range) loops;
} sq_polygon;

typedef SQ_ARRAY(sq_polygon) sq_polygons;

void sq_free_polygon(sq_polygon *polygon);
void sq_free_polygons(const sq_allocator *heap, sq_polygons *polygons);

/* Makes a loop of the points added since the last one. Fewer than three are dropped. */
void sq_close_loop(sq_polygon *polygon);
void sq_add_loop(sq_polygon *polygon, const sq_vec2 *points, uint32_t count);
void sq_reverse_loop(sq_polygon *polygon, sq_range loop);

static inline uint32_t sq_next_in_loop(sq_range loop, uint32_t index) {
    return index + 1 < sq_end(loop) ? index + 1 : loop.first;
}

/* Signed. */
float sq_loop_area(const sq_polygon *polygon, sq_range loop);
float sq_polygon_area(const sq_polygon *polygon);
float sq_polygon_perimeter(const sq_polygon *polygon);
bool sq_polygon_contains(const sq_polygon *polygon, sq_vec2 point);
float sq_distance_to_boundary(const sq_polygon *polygon, sq_vec2 point);

/* Whether no two of its edges cross. */
bool sq_polygon_is_simple(const sq_polygon *polygon);

/* One polygon for each outer loop, with the holes that belong to it. */
sq_polygons sq_split_polygon(const sq_polygon *all);

/* Drops points for as long as each moves the boundary by less than `tolerance`, or ends an edge
 * shorter than `shortest`. It never makes edges cross. */
void sq_simplify_polygon(sq_polygon *polygon, float tolerance, float shortest);

/* Splits edges evenly until none is longer than `longest`. */
void sq_subdivide_polygon(sq_polygon *polygon, float longest);
