#include "monkey/monkey.h"

#include <squidge/state.h>

#include <stdio.h>

/* Places are read from the world; the geometry is the tests' own. */
static point as_point(sq_vec2 place) {
    return (point){place.x, place.y};
}

static bool rule(judge *watch, const char *fault, sq_body_id body) {
    (void)snprintf(watch->verdict, sizeof watch->verdict, "body %u %s", body.serial, fault);
    return false;
}

void judge_before_tick(judge *watch, const sq_world *world) {
    watch->before.count = 0;
    watch->comparable = true;
    watch->bodies = sq_world_body_count(world);
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        watch->comparable =
            watch->comparable && sq_body_get_state(world, sq_world_body(world, i)).placed;
    }
    const sq_particle_view all = sq_world_particles(world);
    for (uint32_t i = 0; i < all.count; i++) {
        SQ_PUSH(watch->before, as_point(all.positions[i]));
    }
}

static point now_at(const sq_body_view *body, uint32_t particle) {
    return as_point(body->particles.positions[particle]);
}

/* Within a tick a particle may swing round a wall's end, so a path is judged only clear of the
 * ends. There the edges tell. */
static bool went_through(point from, point to, point a, point b) {
    const double longest_path = SQ_MAX_SPEED / SQ_TICKS_PER_SECOND;
    return segments_cross(from, to, a, b) &&
           distance_between(from, a) + distance_between(a, to) > longest_path &&
           distance_between(from, b) + distance_between(b, to) > longest_path;
}

static bool judge_segment(judge *watch, const sq_body_view *body, point a, point b) {
    for (uint32_t i = 0; i < body->particles.count; i++) {
        if (went_through(watch->before.items[body->first_particle + i], now_at(body, i), a, b)) {
            return rule(watch, "has a particle that went through a wall", body->id);
        }
    }
    for (uint32_t i = 0; i < body->edge_count; i++) {
        const sq_edge edge = body->edges[i];
        if (segments_cross(now_at(body, edge.a), now_at(body, edge.b), a, b)) {
            return rule(watch, "has an edge across a wall", body->id);
        }
    }
    return true;
}

static bool judge_line(judge *watch, const sq_body_view *body, const sq_wall_def *line) {
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const point place = now_at(body, i);
        if ((place.x - line->line_point.x) * line->line_normal.x +
                (place.y - line->line_point.y) * line->line_normal.y <
            0.0) {
            return rule(watch, "has a particle behind a line", body->id);
        }
    }
    return true;
}

static bool is_solid_to(const sq_world *world, uint32_t wall, sq_body_id body) {
    return filters_collide(sq_wall_filter(world, sq_world_wall(world, wall)),
                           sq_body_filter(world, body));
}

static bool judge_walls(judge *watch, const sq_world *world, sq_body_id id) {
    const sq_body_view body = sq_view_body(world, id);
    bool held = true;
    for (uint32_t w = 0; held && w < sq_world_wall_count(world); w++) {
        if (!is_solid_to(world, w, id)) {
            continue;
        }
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, w));
        held = wall.point_count > 0 || judge_line(watch, &body, &wall);
        for (uint32_t i = 1; held && i < wall.point_count; i++) {
            held =
                judge_segment(watch, &body, as_point(wall.points[i - 1]), as_point(wall.points[i]));
        }
    }
    return held;
}

static bool is_spared(const judge *watch, const sq_world *world, sq_body_id id) {
    bool tethered = sq_view_body(world, id).pin_count > 0;
    for (uint32_t i = 0; i < sq_world_link_count(world); i++) {
        const sq_link_def link = sq_link_definition(world, sq_world_link(world, i));
        tethered |= link.body_a.serial == id.serial || link.body_b.serial == id.serial;
    }
    return watch->spares_tethered && tethered;
}

/* Tearing and popping renumber the particles. */
static bool has_broken(const sq_world *world) {
    bool broken = false;
    uint32_t count = 0;
    const sq_event *events = sq_world_events(world, &count);
    for (uint32_t i = 0; i < count; i++) {
        broken |= events[i].type >= SQ_EVENT_LEFT_WORLD;
    }
    return broken;
}

bool judge_after_tick(judge *watch, const sq_world *world) {
    if (!all_finite(world)) {
        return rule(watch, "or another is not finite", sq_world_body(world, 0));
    }
    const bool same_particles = watch->before.count == sq_world_particle_count(world) &&
                                watch->bodies == sq_world_body_count(world) && watch->comparable &&
                                !has_broken(world);
    for (uint32_t b = 0; same_particles && b < sq_world_body_count(world); b++) {
        const sq_body_id body = sq_world_body(world, b);
        if (!is_spared(watch, world, body) && sq_body_get_state(world, body).placed &&
            !judge_walls(watch, world, body)) {
            return false;
        }
    }
    return true;
}

static bool holds_a_corner(const sq_world *world, sq_body_id body) {
    bool holds = false;
    for (uint32_t w = 0; w < sq_world_wall_count(world); w++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, w));
        for (uint32_t i = 0; is_solid_to(world, w, body) && i < wall.point_count; i++) {
            holds |= outline_holds(world, body, as_point(wall.points[i]));
        }
    }
    return holds;
}

static bool judge_shapes(judge *watch, const sq_world *world) {
    for (uint32_t b = 0; b < sq_world_body_count(world); b++) {
        const sq_body_id body = sq_world_body(world, b);
        if (sq_body_outline_count(world, body) > 0 &&
            (outline_area(world, body) <= 0.0 || self_crossings(world, body) > 0)) {
            return rule(watch, "is inside out or crosses itself", body);
        }
        if (holds_a_corner(world, body)) {
            return rule(watch, "has a wall's corner inside it", body);
        }
    }
    sq_body_id pair[2];
    const uint32_t intruders = count_intruders(world, pair);
    if (intruders > 0) {
        (void)snprintf(watch->verdict, sizeof watch->verdict,
                       "%u particles are inside other bodies, such as body %u in body %u",
                       intruders, pair[1].serial, pair[0].serial);
    }
    return intruders == 0;
}

bool judge_at_rest(judge *watch, const sq_world *world) {
    sq_world *rest = sq_world_copy(world);
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        if (is_spared(watch, world, sq_world_body(world, i))) {
            sq_remove_body(rest, sq_world_body(world, i));
        }
    }
    const bool held = judge_shapes(watch, rest);
    sq_world_destroy(rest);
    return held;
}
