#include "monkey/monkey.h"

#include <squidge/state.h>

#include <stdio.h>

#define RIGID_SLACK 0.001 /* m by which a rigid body may be out of shape */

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
    watch->walls_before.count = 0;
    for (uint32_t w = 0; w < sq_world_wall_count(world); w++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, w));
        for (uint32_t i = 0; i < wall.point_count; i++) {
            SQ_PUSH(watch->walls_before, as_point(wall.points[i]));
        }
    }
}

void free_judge(judge *watch) {
    free(watch->before.items);
    free(watch->walls_before.items);
}

static point now_at(const sq_body_view *body, uint32_t particle) {
    return as_point(body->particles.positions[particle]);
}

/* Within a tick a particle may swing round a wall's end, so a path is judged only clear of the
 * ends. There the edges tell. */
static bool went_through(point from, point to, point a, point b, double wall_path) {
    const double longest_path = SQ_MAX_SPEED / SQ_TICKS_PER_SECOND + wall_path;
    return segments_cross(from, to, a, b) &&
           distance_between(from, a) + distance_between(a, to) > longest_path &&
           distance_between(from, b) + distance_between(b, to) > longest_path;
}

point carried(point place, const point was[2], point a, point b) {
    const point along = {was[1].x - was[0].x, was[1].y - was[0].y};
    const point arm = {place.x - was[0].x, place.y - was[0].y};
    const double squared = along.x * along.x + along.y * along.y;
    const double forward = (arm.x * along.x + arm.y * along.y) / squared;
    const double left = (arm.y * along.x - arm.x * along.y) / squared;
    return (point){a.x + forward * (b.x - a.x) - left * (b.y - a.y),
                   a.y + forward * (b.y - a.y) + left * (b.x - a.x)};
}

/* Paths are taken as the wall sees them. */
static bool judge_segment(judge *watch, const sq_body_view *body, const point was[2], point a,
                          point b) {
    const double moved = fmax(distance_between(was[0], a), distance_between(was[1], b));
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const point from = watch->before.items[body->first_particle + i];
        if (went_through(moved > 0.0 ? carried(from, was, a, b) : from, now_at(body, i), a, b,
                         moved)) {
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
    uint32_t points = 0;
    for (uint32_t w = 0; held && w < sq_world_wall_count(world); w++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, w));
        const uint32_t first = points;
        points += wall.point_count;
        if (!is_solid_to(world, w, id)) {
            continue;
        }
        held = wall.point_count > 0 || judge_line(watch, &body, &wall);
        for (uint32_t i = 1; held && i < wall.point_count; i++) {
            held = judge_segment(watch, &body, &watch->walls_before.items[first + i - 1],
                                 as_point(wall.points[i - 1]), as_point(wall.points[i]));
        }
    }
    return held;
}

static bool is_spared(const judge *watch, const sq_world *world, sq_body_id id) {
    bool linked = false;
    for (uint32_t i = 0; i < sq_world_link_count(world); i++) {
        const sq_link_def link = sq_link_definition(world, sq_world_link(world, i));
        linked |= link.body_a.serial == id.serial || link.body_b.serial == id.serial;
    }
    return (watch->spares_linked && linked) ||
           (watch->spares_pinned && sq_view_body(world, id).pin_count > 0);
}

/* Tearing and popping renumber the particles. */
static bool has_broken(const sq_world *world) {
    bool broken = false;
    uint32_t count = 0;
    const sq_event *events = sq_world_events(world, &count);
    for (uint32_t i = 0; i < count; i++) {
        broken |= events[i].type >= SQ_EVENT_LEFT_WORLD && events[i].type != SQ_EVENT_JOINT_BROKE;
    }
    return broken;
}

/* Each corner keeps its distance from the next two and the opposite one, and it is not mirrored. */
static bool keeps_its_shape(const sq_world *world, const sq_body_view *body) {
    const uint32_t count = body->particles.count;
    bool kept = outline_area(world, body->id) > 0.0;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t others[] = {(i + 1) % count, (i + 2) % count, (i + count / 2) % count};
        for (uint32_t k = 0; k < SQ_COUNT_OF(others); k++) {
            const double made = distance_between(as_point(body->particles.shape[i]),
                                                 as_point(body->particles.shape[others[k]]));
            kept &= fabs(distance_between(now_at(body, i), now_at(body, others[k])) - made) <=
                    RIGID_SLACK;
        }
    }
    return kept;
}

bool judge_after_tick(judge *watch, const sq_world *world) {
    if (!all_finite(world)) {
        return rule(watch, "or another is not finite", sq_world_body(world, 0));
    }
    for (uint32_t b = 0; b < sq_world_body_count(world); b++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, b));
        if (body.kind == SQ_RIGID && !keeps_its_shape(world, &body)) {
            return rule(watch, "is rigid, but has lost its shape", body.id);
        }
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

/* Two planks can lie across each other with no corner of either inside the other. */
static bool is_crossed(const sq_world *world, const sq_body_view *body) {
    bool crossed = false;
    for (uint32_t b = 0; b < sq_world_body_count(world); b++) {
        const sq_body_view other = sq_view_body(world, sq_world_body(world, b));
        const bool solid =
            other.id.serial != body->id.serial && other.closed &&
            filters_collide(sq_body_filter(world, body->id), sq_body_filter(world, other.id));
        for (uint32_t i = 0; solid && i < body->edge_count; i++) {
            for (uint32_t k = 0; k < other.edge_count; k++) {
                crossed |= segments_cross(
                    now_at(body, body->edges[i].a), now_at(body, body->edges[i].b),
                    now_at(&other, other.edges[k].a), now_at(&other, other.edges[k].b));
            }
        }
    }
    return crossed;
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
        const sq_body_view view = sq_view_body(world, body);
        if (view.kind == SQ_RIGID && is_crossed(world, &view)) {
            return rule(watch, "is rigid, and lies across another body", body);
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
