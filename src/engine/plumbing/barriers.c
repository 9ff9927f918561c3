#include "engine/plumbing/barriers.h"

#include "base/segment.h"
#include "engine/query/regions.h"
#include "engine/state/geometry.h"
#include "engine/state/walls.h"

static const sq_indices *segments_in(const sq_world *world, sq_box box) {
    sq_index_segments(world);
    sq_find_segments(world, box, sq_default_filter(), &world->queries->found);
    return &world->queries->found;
}

static bool is_clear_of_walls(const sq_world *world, sq_vec2 point, float margin) {
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = sq_line_at(world, i);
        if (sq_bars_liquid(line->filter) && sq_line_height(line, point) < margin) {
            return false;
        }
    }
    const sq_indices *near = segments_in(world, sq_box_around(point, margin));
    for (uint32_t i = 0; i < near->count; i++) {
        if (sq_segment_distance(point, sq_wall_point_at(world, near->items[i]),
                                sq_wall_point_at(world, near->items[i] + 1)) < margin) {
            return false;
        }
    }
    return true;
}

static bool is_clear_of_body(const sq_world *world, const sq_body *body, sq_vec2 point,
                             float margin) {
    const sq_vec2 *position = sq_positions(world, body);
    const sq_edge *edges = sq_edges(world, body);
    const sq_box around = sq_box_around(point, margin);
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_vec2 a = position[edges[i].a];
        const sq_vec2 b = position[edges[i].b];
        if (sq_box_overlaps(around, sq_box_of(a, b)) && sq_segment_distance(point, a, b) < margin) {
            return false;
        }
    }
    return !sq_contains(world, body, point);
}

bool sq_is_clear_for_liquid(const sq_world *world, sq_vec2 point, float spacing) {
    const float margin = SQ_STANDOFF * spacing;
    if (!is_clear_of_walls(world, point, margin)) {
        return false;
    }
    const sq_indices *near = sq_find_bodies(world, sq_box_around(point, margin));
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_body *body = &world->bodies.items[near->items[i]];
        if (sq_bars_liquid(body->filter) && !is_clear_of_body(world, body, point, margin)) {
            return false;
        }
    }
    return true;
}

static bool hides(sq_vec2 a, sq_vec2 b, sq_vec2 eye, sq_vec2 point) {
    return sq_segments_cross(eye, point, a, b) && sq_segment_distance(eye, a, b) > SQ_CLEARANCE;
}

bool sq_can_see(const sq_world *world, sq_vec2 eye, sq_vec2 point) {
    const sq_indices *near = segments_in(world, sq_box_of(eye, point));
    for (uint32_t i = 0; i < near->count; i++) {
        if (hides(sq_wall_point_at(world, near->items[i]),
                  sq_wall_point_at(world, near->items[i] + 1), eye, point)) {
            return false;
        }
    }
    near = sq_find_bodies(world, sq_box_of(eye, point));
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_body *body = &world->bodies.items[near->items[i]];
        const sq_vec2 *position = sq_positions(world, body);
        const sq_edge *edges = sq_edges(world, body);
        for (uint32_t k = 0; sq_bars_liquid(body->filter) && k < body->edges.count; k++) {
            if (hides(position[edges[k].a], position[edges[k].b], eye, point)) {
                return false;
            }
        }
    }
    return true;
}

sq_edge_point sq_nearest_edge_point(const sq_world *world, const sq_body *body, sq_vec2 point) {
    const sq_vec2 *position = sq_positions(world, body);
    const sq_edge *edges = sq_edges(world, body);
    sq_edge_point nearest = {.distance = INFINITY};
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_vec2 a = position[edges[i].a];
        const sq_vec2 b = position[edges[i].b];
        const sq_vec2 foot = sq_lerp(a, b, sq_segment_fraction(point, a, b));
        const float distance = sq_distance(point, foot);
        if (distance < nearest.distance) {
            nearest = (sq_edge_point){foot, sq_unit_or(sq_right(sq_sub(b, a)), sq_v(0.0f, 1.0f)),
                                      distance};
        }
    }
    return nearest;
}
