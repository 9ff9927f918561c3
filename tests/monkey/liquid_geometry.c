#include "monkey/liquid_geometry.h"

#define ON_WALL 1e-4 /* m within which a particle that a wall was drawn over has no side yet */
#define ROOM 1.5     /* spacings from everything else that are room beyond doubt */

enum {
    DIRECTIONS = 8,
    MOST_STEPS = 100 /* of a spacing */
};

static double turn(point a, point b, point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* A corner that is right on the path belongs to one side, so that it counts once. */
static bool cuts(point from, point to, point a, point b) {
    return (turn(from, to, a) > 0.0) != (turn(from, to, b) > 0.0) &&
           (turn(a, b, from) > 0.0) != (turn(a, b, to) > 0.0);
}

static double distance_to_segment(point place, point a, point b) {
    const point along = {b.x - a.x, b.y - a.y};
    const double squared = fmax(along.x * along.x + along.y * along.y, 1e-30);
    const double share =
        fmin(fmax(((place.x - a.x) * along.x + (place.y - a.y) * along.y) / squared, 0.0), 1.0);
    return distance_between(place, (point){a.x + share * along.x, a.y + share * along.y});
}

static uint32_t count_cuts(const sq_wall_def *wall, point from, point to) {
    uint32_t count = 0;
    for (uint32_t i = 1; i < wall->point_count; i++) {
        count += cuts(from, to, as_point(wall->points[i - 1]), as_point(wall->points[i]));
    }
    return count;
}

static double distance_to_wall(const sq_wall_def *wall, point place) {
    double nearest = wall->point_count > 0 ? INFINITY : height_over_line(wall, place);
    for (uint32_t i = 1; i < wall->point_count; i++) {
        nearest = fmin(nearest, distance_to_segment(place, as_point(wall->points[i - 1]),
                                                    as_point(wall->points[i])));
    }
    return nearest;
}

/* The path is taken as the wall sees it. Going round a corner cuts the wall twice, and going round
 * a free end cuts it once. So a leak at a sharp corner is never taken for either. */
bool passed_wall(const sq_wall_def *wall, const point *was, point from, point to, double reach) {
    const point first = as_point(wall->points[0]);
    const point second = as_point(wall->points[1]);
    const point start = carried(from, was, first, second);
    const uint32_t count = count_cuts(wall, start, to);
    if (count == 0 || distance_to_wall(wall, start) < ON_WALL) {
        return false;
    }
    const uint32_t last = wall->point_count - 1;
    const bool has_ends = distance_between(first, as_point(wall->points[last])) > 0.0;
    for (uint32_t i = 0; i <= last; i++) {
        const point corner = as_point(wall->points[i]);
        if ((count % 2 == 0 || (has_ends && (i == 0 || i == last))) &&
            distance_between(start, corner) + distance_between(corner, to) <=
                reach + 2.0 * distance_between(from, start)) {
            return false;
        }
    }
    return true;
}

double height_over_line(const sq_wall_def *line, point place) {
    const point normal = as_point(line->line_normal);
    return ((place.x - line->line_point.x) * normal.x + (place.y - line->line_point.y) * normal.y) /
           hypot(normal.x, normal.y);
}

bool body_holds(const sq_body_view *body, point place) {
    bool inside = false;
    for (uint32_t i = 0; body->closed && i < body->edge_count; i++) {
        const point a = as_point(body->particles.positions[body->edges[i].a]);
        const point b = as_point(body->particles.positions[body->edges[i].b]);
        inside ^= (a.y > place.y) != (b.y > place.y) && (turn(a, b, place) > 0.0) == (b.y > a.y);
    }
    return inside;
}

bool is_covered(const sq_world *world, point place) {
    bool covered = false;
    for (uint32_t i = 0; !covered && i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        covered = body_holds(&body, place);
    }
    return covered;
}

static bool is_near_body(const sq_body_view *body, point place, double reach) {
    bool near = body_holds(body, place);
    for (uint32_t i = 0; !near && i < body->edge_count; i++) {
        near = distance_to_segment(place, as_point(body->particles.positions[body->edges[i].a]),
                                   as_point(body->particles.positions[body->edges[i].b])) < reach;
    }
    return near;
}

bool is_pressed(const sq_world *world, point place, double reach) {
    bool pressed = false;
    for (uint32_t i = 0; !pressed && i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        pressed = body.closed && is_near_body(&body, place, reach);
    }
    for (uint32_t i = 0; !pressed && i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, i));
        const sq_wall_motion motion = sq_wall_get_motion(world, sq_world_wall(world, i));
        const bool moves = motion.spin != 0.0f || sq_length(motion.velocity) > 0.0f ||
                           sq_length(motion.swing) > 0.0f;
        pressed = (moves || wall.point_count == 0) && distance_to_wall(&wall, place) < reach;
    }
    return pressed;
}

static bool has_room_in_sight(const sq_world *world, point eye, point there, double room) {
    bool clear = true;
    for (uint32_t i = 0; clear && i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, i));
        clear = count_cuts(&wall, eye, there) == 0 && distance_to_wall(&wall, there) > room;
    }
    for (uint32_t i = 0; clear && i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        clear = !is_near_body(&body, there, room);
    }
    const sq_liquid_view liquid = sq_world_liquid(world);
    for (uint32_t i = 0; clear && i < liquid.count; i++) {
        clear = distance_between(as_point(liquid.motions[i].position), there) > room;
    }
    return clear;
}

uint32_t count_ways_out(const sq_world *world, point place, double spacing) {
    uint32_t ways = 0;
    for (uint32_t i = 0; i < DIRECTIONS; i++) {
        const point way = as_point(sq_direction((float)i / DIRECTIONS));
        bool found = false;
        for (uint32_t step = 1; !found && step <= MOST_STEPS; step++) {
            const point there = {place.x + step * spacing * way.x,
                                 place.y + step * spacing * way.y};
            found = has_room_in_sight(world, place, there, ROOM * spacing);
        }
        ways += found;
    }
    return ways;
}
