#include "monkey/liquid_judge.h"

#include "monkey/liquid_geometry.h"

#include <squidge/state.h>

#include <stdio.h>

#define DETOUR 1.5     /* times its straight length that a particle's path in a tick may be */
#define FLATTENED 0.25 /* share of its liquid's area under which a ball has no room for it all */
#define LONGEST_DISPLACEMENT 3.0 /* m: across the largest body that a monkey makes */

enum {
    PLAIN_WAYS_OUT = 2 /* with fewer, the last tick may have closed the only one */
};

static bool rule(liquid_judge *watch, uint32_t serial, point place, const char *fault) {
    (void)snprintf(watch->verdict, sizeof watch->verdict, "particle %u at [%.4f, %.4f] %s", serial,
                   place.x, place.y, fault);
    return false;
}

static double speed_of(const sq_liquid_motion *motion) {
    return sq_length(motion->velocity);
}

/* How far it may go in a tick. A blow within the tick may add a spacing. */
static double reach_of(const drop *was, double speed) {
    return DETOUR * fmax(was->speed, speed) / SQ_TICKS_PER_SECOND + was->spacing;
}

static bool is_carried(const sq_world *world, sq_body_id vessel) {
    return vessel.serial &&
           (!sq_body_get_state(world, vessel).placed || sq_view_body(world, vessel).pin_count > 0);
}

void note_liquid(liquid_judge *watch, const sq_world *world) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    sq_world_destroy(watch->world_before);
    watch->world_before = sq_world_copy(world);
    watch->before.count = 0;
    watch->last_serial = liquid.last_serial;
    for (uint32_t i = 0; i < liquid.count; i++) {
        SQ_PUSH(watch->before,
                (drop){liquid.serials[i], as_point(liquid.motions[i].position),
                       speed_of(&liquid.motions[i]), liquid.liquids[liquid.kinds[i]].spacing,
                       liquid.vessels[i], is_carried(world, liquid.vessels[i])});
    }
    watch->walls_before.count = 0;
    for (uint32_t w = 0; w < sq_world_wall_count(world); w++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, w));
        for (uint32_t i = 0; i < wall.point_count; i++) {
            SQ_PUSH(watch->walls_before, as_point(wall.points[i]));
        }
    }
}

void free_liquid_judge(liquid_judge *watch) {
    free(watch->before.items);
    free(watch->walls_before.items);
    sq_world_destroy(watch->world_before);
}

/* Returns the index of each serial, or SQ_NONE, to free. A monkey's serials stay small. */
static uint32_t *index_serials(const liquid_judge *watch, const sq_liquid_view *liquid) {
    uint32_t *indices = sq_resize(NULL, (size_t)watch->last_serial + 1, sizeof *indices);
    memset(indices, 0xff, ((size_t)watch->last_serial + 1) * sizeof *indices);
    for (uint32_t i = 0; i < liquid->count; i++) {
        if (liquid->serials[i] <= watch->last_serial) {
            indices[liquid->serials[i]] = i;
        }
    }
    return indices;
}

static bool judge_numbers(liquid_judge *watch, const sq_liquid_view *liquid) {
    for (uint32_t i = 0; i < liquid->count; i++) {
        const sq_liquid_motion motion = liquid->motions[i];
        if (!isfinite(motion.position.x + motion.position.y + motion.velocity.x +
                      motion.velocity.y + liquid->pressures[i])) {
            return rule(watch, liquid->serials[i], as_point(motion.position), "is not finite");
        }
    }
    return true;
}

/* What a body has come to cover is put in the nearest room, by a way of any length. */
static bool has_leaked(const liquid_judge *watch, const sq_world *world, const sq_wall_def *wall,
                       const point *points_before, const drop *was, sq_liquid_motion now) {
    const point place = as_point(now.position);
    const double reach =
        fmax(reach_of(was, speed_of(&now)), DETOUR * distance_between(was->place, place));
    if (!passed_wall(wall, points_before, was->place, place, reach)) {
        return false;
    }
    const bool displaced =
        was->vessel.serial
            ? sq_body_liquid(world, was->vessel, NULL) == 0 && is_covered(world, was->place)
            : is_covered(watch->world_before, was->place) || is_covered(world, was->place);
    return !displaced || passed_wall(wall, points_before, was->place, place, INFINITY);
}

static bool judge_wall(liquid_judge *watch, const sq_world *world, const uint32_t *indices,
                       const sq_wall_def *wall, const point *points_before, bool in_tick) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    for (uint32_t i = 0; i < watch->before.count; i++) {
        const drop *was = &watch->before.items[i];
        const uint32_t now = indices[was->serial];
        if (now == SQ_NONE || was->carried || (!in_tick && was->vessel.serial)) {
            continue;
        }
        const point place = as_point(liquid.motions[now].position);
        if (wall->point_count > 0
                ? has_leaked(watch, world, wall, points_before, was, liquid.motions[now])
                : in_tick && height_over_line(wall, place) < 0.0) {
            return rule(watch, was->serial, place,
                        was->vessel.serial ? "went through a wall, in a body"
                                           : "went through a wall");
        }
    }
    return true;
}

static bool judge_walls(liquid_judge *watch, const sq_world *world, const uint32_t *indices,
                        bool in_tick) {
    bool held = true;
    for (uint32_t w = 0, points = 0; held && w < sq_world_wall_count(world); w++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, w));
        held =
            judge_wall(watch, world, indices, &wall, watch->walls_before.items + points, in_tick);
        points += wall.point_count;
    }
    return held;
}

/* A body that reaches into a balloon is the other judge's business. */
static bool judge_body(liquid_judge *watch, const sq_liquid_view *liquid,
                       const sq_body_view *body) {
    const sq_box box = sq_box_of_points(body->particles.positions, body->particles.count);
    for (uint32_t i = 0; i < liquid->count; i++) {
        const sq_vec2 place = liquid->motions[i].position;
        const uint32_t vessel = liquid->vessels[i].serial;
        if ((!vessel || vessel == body->id.serial) &&
            (sq_box_contains(box, place) && body_holds(body, as_point(place))) != (vessel != 0)) {
            return rule(watch, liquid->serials[i], as_point(place),
                        vessel ? "is outside the body that holds it" : "is inside a body");
        }
    }
    return true;
}

static bool is_near_drain(const sq_world *world, point place, double reach) {
    bool near = false;
    for (uint32_t i = 0; i < sq_world_drain_count(world); i++) {
        const sq_drain_def drain = sq_drain_definition(world, sq_world_drain(world, i));
        near |= distance_between(place, as_point(drain.position)) <= drain.radius + reach;
    }
    return near;
}

static bool is_leaving(const sq_world *world, point place, double reach) {
    return !sq_box_contains(sq_box_grow(sq_world_settings(world).bounds, (float)-reach),
                            sq_v((float)place.x, (float)place.y));
}

static bool is_in_flattened_vessel(const liquid_judge *watch, const sq_world *world,
                                   const drop *was) {
    const double needed =
        was->spacing * was->spacing * sq_body_liquid(watch->world_before, was->vessel, NULL);
    return sq_body_liquid(world, was->vessel, NULL) > 0 &&
           outline_area(world, was->vessel) < FLATTENED * needed;
}

/* Its way out counts only if it was there both before and after. */
static bool is_crushed(const liquid_judge *watch, const sq_world *world, const drop *was) {
    const double reach = reach_of(was, 0.0);
    return (is_pressed(watch->world_before, was->place, reach) ||
            is_pressed(world, was->place, reach)) &&
           (count_ways_out(watch->world_before, was->place, was->spacing) < PLAIN_WAYS_OUT ||
            count_ways_out(world, was->place, was->spacing) < PLAIN_WAYS_OUT);
}

/* A ball may trade its particles for new ones, but not for fewer. */
static bool is_repacked(const liquid_judge *watch, const sq_world *world, sq_body_id vessel) {
    return vessel.serial &&
           sq_body_liquid(world, vessel, NULL) >= sq_body_liquid(watch->world_before, vessel, NULL);
}

static bool left_with_vessel(const sq_world *world, sq_body_id vessel) {
    uint32_t count = 0;
    const sq_event *events = sq_world_events(world, &count);
    bool left = false;
    for (uint32_t i = 0; vessel.serial && i < count; i++) {
        left |= events[i].type == SQ_EVENT_LEFT_WORLD && events[i].body.serial == vessel.serial;
    }
    return left;
}

/* The count to which a particle that vanished in a tick belongs, or NULL if it has no excuse. */
static uint64_t *excuse_in_tick(liquid_judge *watch, const sq_world *world, const drop *was) {
    liquid_tally *tally = &watch->tally;
    if (is_repacked(watch, world, was->vessel)) {
        return &tally->repacked;
    }
    const double displacement = is_covered(world, was->place) ? LONGEST_DISPLACEMENT : 0.0;
    if (is_near_drain(world, was->place, reach_of(was, 0.0) + displacement)) {
        return &tally->drained;
    }
    if (is_leaving(world, was->place, reach_of(was, 0.0)) || left_with_vessel(world, was->vessel)) {
        return &tally->strayed;
    }
    return is_in_flattened_vessel(watch, world, was) || is_crushed(watch, world, was)
               ? &tally->crushed
               : NULL;
}

/* An edit may empty a ball or fill it afresh, but the knife spills all of it. */
static uint64_t *excuse_in_command(liquid_judge *watch, const sq_world *world, const drop *was,
                                   const sq_command *command) {
    liquid_tally *tally = &watch->tally;
    if (was->vessel.serial) {
        return command->verb != SQ_DO_CUT && command->verb != SQ_DO_MOP ? &tally->repacked : NULL;
    }
    if (command->verb == SQ_DO_MOP &&
        distance_between(was->place, as_point(command->at)) <= 1.001 * command->size) {
        return &tally->mopped;
    }
    return is_crushed(watch, world, was) ? &tally->crushed : NULL;
}

/* `command` is NULL for a tick. */
static bool judge_losses(liquid_judge *watch, const sq_world *world, const uint32_t *indices,
                         const sq_command *command) {
    for (uint32_t i = 0; i < watch->before.count; i++) {
        const drop *was = &watch->before.items[i];
        if (indices[was->serial] != SQ_NONE) {
            continue;
        }
        uint64_t *excused = command ? excuse_in_command(watch, world, was, command)
                                    : excuse_in_tick(watch, world, was);
        if (!excused) {
            return rule(watch, was->serial, was->place,
                        was->vessel.serial ? "vanished from a body" : "vanished");
        }
        ++*excused;
    }
    return true;
}

bool judge_liquid_tick(liquid_judge *watch, const sq_world *world) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    uint32_t *indices = index_serials(watch, &liquid);
    bool held = judge_numbers(watch, &liquid) && judge_walls(watch, world, indices, true) &&
                judge_losses(watch, world, indices, NULL);
    for (uint32_t i = 0; held && i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        held = judge_body(watch, &liquid, &body);
    }
    free(indices);
    return held;
}

/* Liquid that a new body covers has until the next tick to make way. */
bool judge_liquid_command(liquid_judge *watch, const sq_world *world, const sq_command *command) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    const bool same_walls = command->verb != SQ_DO_WALL && command->verb != SQ_DO_ERASE;
    uint32_t *indices = index_serials(watch, &liquid);
    const bool held = judge_numbers(watch, &liquid) &&
                      (!same_walls || judge_walls(watch, world, indices, false)) &&
                      judge_losses(watch, world, indices, command);
    free(indices);
    return held;
}
