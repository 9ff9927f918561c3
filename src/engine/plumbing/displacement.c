/* The safety net for liquid that is where it must not be. It is moved, not removed, so that a body
 * which appears in a full tank raises the level. */
#include "base/portable.h"
#include "engine/plumbing/barriers.h"
#include "engine/plumbing/stages.h"
#include "engine/plumbing/vessels.h"
#include "engine/query/rays.h"
#include "engine/query/regions.h"
#include "engine/state/geometry.h"
#include "engine/state/walls.h"

#include <squidge/queries.h>

#define SHALLOW 0.5f    /* spacings past an edge within which it is plain where it came from */
#define STEP_BACK 0.4f  /* spacings from that edge to which it goes: just over SQ_STANDOFF */
#define SQUEEZE_IN 0.5f /* spacings from other particles that it then needs */

enum {
    DIRECTIONS = 8,
    MOST_STEPS = 1024, /* of a spacing each, along one ray */
    UPWARD_BIAS = 2    /* times as far that it will go against gravity as any other way */
};

typedef struct search {
    const sq_world *world;
    const sq_occupancy *others;
    sq_vec2 from;
    float spacing;
} search;

static bool crosses_wall(const sq_world *world, sq_vec2 from, sq_vec2 to) {
    return sq_cast_at_walls(world, from, to, sq_default_filter()).wall.serial != 0;
}

/* To be put back across a thin hull, and not on the dry side of it. */
static bool step_back(const search *from, sq_vec2 *place) {
    const sq_world *world = from->world;
    const sq_indices *near = sq_find_bodies(world, sq_box_around(from->from, 0.0f));
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_body *body = &world->bodies.items[near->items[i]];
        if (sq_bars_liquid(body->filter) && sq_contains(world, body, from->from)) {
            const sq_edge_point way_in = sq_nearest_edge_point(world, body, from->from);
            *place = sq_add_scaled(way_in.point, way_in.outward, STEP_BACK * from->spacing);
            return way_in.distance < SHALLOW * from->spacing &&
                   sq_is_vacant(world, from->others, *place, from->spacing, SQUEEZE_IN) &&
                   sq_is_clear_for_liquid(world, *place, from->spacing) &&
                   !crosses_wall(world, from->from, *place);
        }
    }
    return false;
}

/* How many steps along a ray the first free place is, if that is under `most`; else `most`. */
static uint32_t march(const search *ray, sq_vec2 step, uint32_t most, bool past_bodies) {
    const sq_world *world = ray->world;
    const sq_vec2 end = sq_add_scaled(ray->from, step, (float)most);
    const sq_ray all = {.from = ray->from, .to = end, .mask = SQ_DEFAULT_CATEGORY};
    const sq_ray_hit hit = past_bodies
                               ? sq_cast_at_walls(world, ray->from, end, sq_default_filter())
                               : sq_world_cast_ray(world, &all);
    for (uint32_t steps = 0; (float)steps < hit.fraction * (float)most; steps++) {
        const sq_vec2 point = sq_add_scaled(ray->from, step, (float)steps);
        if (sq_is_vacant(world, ray->others, point, ray->spacing, SQ_ELBOW_ROOM) &&
            sq_is_clear_for_liquid(world, point, ray->spacing)) {
            return steps;
        }
    }
    return most;
}

/* Tries straight up, and then to each side by turns. Without `past_bodies` it goes through only
 * those that it is inside. */
static bool find_room(const search *rays, bool past_bodies, sq_vec2 *place) {
    const sq_vec2 down = sq_unit_or(rays->world->settings.gravity, sq_v(0.0f, -1.0f));
    uint32_t most = MOST_STEPS;
    bool found = false;
    for (uint32_t i = 0; i < DIRECTIONS; i++) {
        const uint32_t aside = (i + 1) / 2;
        const float turn = (i % 2 ? 1.0f : -1.0f) * (float)aside / DIRECTIONS;
        const sq_vec2 step = sq_scale(sq_rotate(down, sq_direction(turn)), -rays->spacing);
        const uint32_t steps = march(rays, step, most, past_bodies);
        if (steps < most) {
            *place = sq_add_scaled(rays->from, step, (float)steps);
            most = i == 0 ? steps / UPWARD_BIAS : steps;
            found = true;
        }
    }
    return found;
}

/* Brings it to the good side of every line. False if a wall is in the way, or there is no such
 * side. */
static bool lift_out_of_lines(search *rays) {
    const sq_world *world = rays->world;
    const sq_vec2 start = rays->from;
    bool behind = world->lines.count > 0;
    for (uint32_t round = 0; behind && round <= SQ_LINE_ROUNDS; round++) {
        behind = false;
        for (uint32_t i = 0; i < world->lines.count; i++) {
            const sq_wall *line = sq_line_at(world, i);
            const float height = sq_line_height(line, rays->from);
            if (sq_bars_liquid(line->filter) && height < 0.0f) {
                rays->from =
                    sq_add_scaled(rays->from, line->unit_normal, 0.5f * rays->spacing - height);
                behind = true;
            }
        }
    }
    return !behind && sq_box_contains(world->settings.bounds, rays->from) &&
           !crosses_wall(world, start, rays->from);
}

static bool rehouse(sq_world *world, sq_occupancy *others, uint32_t particle, bool stepped) {
    sq_liquid_state *liquid = &world->liquid;
    search rays = {world, others, liquid->motion[particle].position,
                   sq_kind_of(liquid, particle)->spacing};
    sq_vec2 place = rays.from;
    if (!(stepped && step_back(&rays, &place)) &&
        !(lift_out_of_lines(&rays) &&
          (find_room(&rays, false, &place) || find_room(&rays, true, &place)))) {
        return false;
    }
    liquid->motion[particle].position = place;
    liquid->pressure[particle] = 0.0f;
    sq_occupy(world, others, particle);
    return true;
}

static void evict(sq_world *world, uint8_t *marks, bool stepped) {
    const uint32_t count = world->liquid.count;
    sq_occupancy *others = &sq_plumbing_of(world)->occupancy;
    sq_reset_occupancy(world, others, 0.0f);
    for (uint32_t i = 0; i < count; i++) {
        if (marks[i] != SQ_TRESPASSING) {
            sq_occupy(world, others, i);
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        if (marks[i] == SQ_TRESPASSING && rehouse(world, others, i, stepped)) {
            marks[i] = SQ_IN_PLACE;
        }
    }
}

/* False if it is too far out for that. */
static bool tuck_in(sq_world *world, uint32_t particle) {
    const sq_body *vessel = sq_find_body(world, world->liquid.vessel[particle]);
    const float spacing = sq_kind_of(&world->liquid, particle)->spacing;
    sq_vec2 *position = &world->liquid.motion[particle].position;
    const sq_edge_point way_out = sq_nearest_edge_point(world, vessel, *position);
    const sq_vec2 place = sq_add_scaled(way_out.point, way_out.outward, -STEP_BACK * spacing);
    if (way_out.distance > spacing || !sq_contains(world, vessel, place)) {
        return false;
    }
    *position = place;
    return true;
}

void sq_displace_liquid(sq_world *world, bool stepped) {
    uint8_t *marks = sq_plumbing_of(world)->marks.items;
    sq_indices upset = {0}; /* the serials of vessels that need packing afresh */
    bool trespass = false;
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        trespass |= marks[i] == SQ_TRESPASSING;
        if (marks[i] == SQ_ESCAPED) {
            marks[i] = SQ_IN_PLACE;
            if (!tuck_in(world, i)) {
                SQ_PUSH_IN(world->heap, upset, world->liquid.vessel[i].serial);
            }
        }
    }
    if (trespass) {
        evict(world, marks, stepped);
        (void)sq_remove_liquid(world, marks);
    }
    sq_sort_indices(&upset);
    for (uint32_t i = 0; i < upset.count; i++) {
        if (i == 0 || upset.items[i] != upset.items[i - 1]) {
            sq_repack_vessel(world, (sq_body_id){upset.items[i]});
        }
    }
    sq_free_in(world->heap, upset.items);
    sq_wake_liquid(&world->liquid);
}
