#include "monkey/monkey.h"

#include <stdio.h>

/* The walls are read from the world's data; the geometry is the tests' own. */
static point wall_point(const sq_world *world, uint32_t index) {
    return (point){world->wall_points.items[index].x, world->wall_points.items[index].y};
}

static bool rule(judge *watch, const char *fault, sq_body_id body) {
    (void)snprintf(watch->verdict, sizeof watch->verdict, "body %u %s", body.serial, fault);
    return false;
}

void judge_before_tick(judge *watch, const sq_world *world) {
    watch->before.count = 0;
    watch->comparable = true;
    watch->bodies = world->bodies.count;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        watch->comparable = watch->comparable && world->bodies.items[i].recovery.placed;
    }
    for (uint32_t i = 0; i < world->particles.count; i++) {
        SQ_PUSH(watch->before,
                (point){world->particles.position[i].x, world->particles.position[i].y});
    }
}

static point now_at(const sq_world *world, uint32_t particle) {
    return (point){world->particles.position[particle].x, world->particles.position[particle].y};
}

/* Within a tick a particle may swing round a wall's end, so a path is judged only clear of the
 * ends. There the edges tell. */
static bool went_through(point from, point to, point a, point b) {
    const double longest_path = SQ_MAX_SPEED / SQ_TICKS_PER_SECOND;
    return segments_cross(from, to, a, b) &&
           distance_between(from, a) + distance_between(a, to) > longest_path &&
           distance_between(from, b) + distance_between(b, to) > longest_path;
}

static bool judge_segment(judge *watch, const sq_world *world, const sq_body *body, point a,
                          point b) {
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (went_through(watch->before.items[i], now_at(world, i), a, b)) {
            return rule(watch, "has a particle that went through a wall", body->id);
        }
    }
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_edge edge = sq_world_edge(world, body, i);
        if (segments_cross(now_at(world, edge.a), now_at(world, edge.b), a, b)) {
            return rule(watch, "has an edge across a wall", body->id);
        }
    }
    return true;
}

static bool judge_lines(judge *watch, const sq_world *world, const sq_body *body) {
    for (uint32_t k = 0; k < world->lines.count; k++) {
        const sq_wall *line = &world->walls.items[world->lines.items[k]];
        for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
            const point place = now_at(world, i);
            if ((place.x - line->line_point.x) * line->line_normal.x +
                    (place.y - line->line_point.y) * line->line_normal.y <
                0.0) {
                return rule(watch, "has a particle behind a line", body->id);
            }
        }
    }
    return true;
}

static bool is_spared(const judge *watch, const sq_world *world, sq_body_id id) {
    bool tethered = sq_find_body(world, id)->pin_count > 0;
    for (uint32_t i = 0; i < world->links.count; i++) {
        tethered |= world->links.items[i].body_a.serial == id.serial ||
                    world->links.items[i].body_b.serial == id.serial;
    }
    return watch->spares_tethered && tethered;
}

/* Tearing and popping renumber the particles. */
static bool has_broken(const sq_world *world) {
    bool broken = false;
    for (uint32_t i = 0; i < world->events.count; i++) {
        broken |= world->events.items[i].type >= SQ_EVENT_LEFT_WORLD;
    }
    return broken;
}

bool judge_after_tick(judge *watch, const sq_world *world) {
    if (!all_finite(world)) {
        return rule(watch, "or another is not finite", sq_world_body(world, 0));
    }
    const bool same_particles = watch->before.count == world->particles.count &&
                                watch->bodies == world->bodies.count && watch->comparable &&
                                !has_broken(world);
    for (uint32_t b = 0; same_particles && b < world->bodies.count; b++) {
        const sq_body *body = &world->bodies.items[b];
        if (is_spared(watch, world, body->id) || !body->recovery.placed) {
            continue;
        }
        for (uint32_t i = 0; i + 1 < world->wall_points.count; i++) {
            if (world->wall_of_point.items[i] == world->wall_of_point.items[i + 1] &&
                !judge_segment(watch, world, body, wall_point(world, i),
                               wall_point(world, i + 1))) {
                return false;
            }
        }
        if (!judge_lines(watch, world, body)) {
            return false;
        }
    }
    return true;
}

static bool judge_shapes(judge *watch, const sq_world *world) {
    for (uint32_t b = 0; b < sq_world_body_count(world); b++) {
        const sq_body_id body = sq_world_body(world, b);
        if (sq_body_outline_count(world, body) > 0 &&
            (outline_area(world, body) <= 0.0 || self_crossings(world, body) > 0)) {
            return rule(watch, "is inside out or crosses itself", body);
        }
        for (uint32_t i = 0; i < world->wall_points.count; i++) {
            if (outline_holds(world, body, wall_point(world, i))) {
                return rule(watch, "has a wall's corner inside it", body);
            }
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
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        if (is_spared(watch, world, world->bodies.items[i].id)) {
            sq_remove_body(rest, world->bodies.items[i].id);
        }
    }
    const bool held = judge_shapes(watch, rest);
    sq_world_destroy(rest);
    return held;
}
