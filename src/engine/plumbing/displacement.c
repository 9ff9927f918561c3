/* The safety net for liquid that is where it must not be. It is moved, not removed, so that a body
 * which appears in a full tank raises the level. */
#include "engine/plumbing/barriers.h"
#include "engine/plumbing/flood.h"
#include "engine/plumbing/stages.h"
#include "engine/plumbing/vessels.h"
#include "engine/query/regions.h"
#include "engine/state/geometry.h"
#include "engine/state/walls.h"

#define SHALLOW 0.5f    /* spacings past an edge within which it is plain where it came from */
#define STEP_BACK 0.4f  /* spacings from that edge to which it goes: just over SQ_STANDOFF */
#define SQUEEZE_IN 0.5f /* spacings from other particles that it then needs */

enum {
    MOST_RISE = 1024 /* spacings */
};

static sq_vec2 position_of(const sq_world *world, uint32_t particle) {
    return world->liquid.motion[particle].position;
}

static sq_vec2 step_up(const sq_world *world, uint32_t particle) {
    return sq_scale(sq_unit_or(world->settings.gravity, sq_v(0.0f, -1.0f)),
                    -sq_kind_of(&world->liquid, particle)->spacing);
}

/* Puts it there, if it would be that many spacings from the other particles. */
static bool try_place(sq_world *world, uint32_t particle, sq_vec2 place, float room) {
    sq_plumbing *scratch = sq_plumbing_of(world);
    const float spacing = sq_kind_of(&world->liquid, particle)->spacing;
    if (!sq_box_contains(world->settings.bounds, place) ||
        !sq_is_vacant(world, &scratch->occupancy, place, spacing, room) ||
        !sq_is_clear_for_liquid(world, place, spacing)) {
        return false;
    }
    world->liquid.motion[particle].position = place;
    world->liquid.pressure[particle] = 0.0f;
    scratch->marks.items[particle] = SQ_IN_PLACE;
    sq_occupy(world, &scratch->occupancy, particle);
    return true;
}

/* Or one that is pressed into the hull of a boat would come up inside the boat. */
static bool step_back(sq_world *world, uint32_t particle) {
    const sq_vec2 from = position_of(world, particle);
    const float spacing = sq_kind_of(&world->liquid, particle)->spacing;
    const sq_indices *near = sq_find_bodies(world, sq_box_around(from, 0.0f));
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_body *body = &world->bodies.items[near->items[i]];
        if (sq_bars_liquid(body->filter) && sq_contains(world, body, from)) {
            const sq_edge_point way_in = sq_nearest_edge_point(world, body, from);
            const sq_vec2 place = sq_add_scaled(way_in.point, way_in.outward, STEP_BACK * spacing);
            return way_in.distance < SHALLOW * spacing &&
                   sq_free_share(world, from, place, SQ_WALLS_ONLY) == 1.0f &&
                   try_place(world, particle, place, SQUEEZE_IN);
        }
    }
    return false;
}

/* Brings it to the good side of every line. False if a wall is in the way, or there is no such
 * side. */
static bool lift_out_of_lines(sq_world *world, uint32_t particle) {
    const float rest_height = 0.5f * sq_kind_of(&world->liquid, particle)->spacing;
    sq_vec2 at = position_of(world, particle);
    bool behind = true;
    for (uint32_t round = 0; behind && round <= SQ_LINE_ROUNDS; round++) {
        behind = false;
        for (uint32_t i = 0; i < world->lines.count; i++) {
            const sq_wall *line = sq_line_at(world, i);
            const float height = sq_line_height(line, at);
            if (sq_bars_liquid(line->filter) && height < 0.0f) {
                at = sq_add_scaled(at, line->unit_normal, rest_height - height);
                behind = true;
            }
        }
    }
    if (behind || !sq_box_contains(world->settings.bounds, at) ||
        sq_free_share(world, position_of(world, particle), at, SQ_WALLS_ONLY) < 1.0f) {
        return false;
    }
    world->liquid.motion[particle].position = at;
    return true;
}

/* Straight up, so that what is displaced keeps its breadth. */
static bool rise(sq_world *world, uint32_t particle) {
    const sq_vec2 from = position_of(world, particle);
    const sq_vec2 up = step_up(world, particle);
    const float headroom =
        MOST_RISE *
        sq_free_share(world, from, sq_add_scaled(from, up, MOST_RISE), SQ_WALLS_AND_BODIES);
    for (uint32_t steps = 0; (float)steps < headroom; steps++) {
        if (try_place(world, particle, sq_add_scaled(from, up, (float)steps), SQ_ELBOW_ROOM)) {
            return true;
        }
    }
    return false;
}

static bool find_room(sq_world *world, sq_flood *flood, uint32_t particle) {
    for (sq_vec2 place; sq_next_in_flood(flood, &place);) {
        if (try_place(world, particle, place, SQ_ELBOW_ROOM)) {
            return true;
        }
    }
    return false;
}

/* Round whatever is in the way. One flood serves all those that it reaches. It leaves in the list
 * the ones that find no room. */
static void seep(sq_world *world, sq_indices *homeless, sq_obstacles obstacles) {
    sq_indices waiting = *homeless;
    *homeless = (sq_indices){0};
    while (waiting.count > 0) {
        sq_flood flood = {.world = world,
                          .origin = position_of(world, waiting.items[0]),
                          .up = step_up(world, waiting.items[0]),
                          .obstacles = obstacles};
        uint32_t kept = 0;
        for (uint32_t i = 0; i < waiting.count; i++) {
            const uint32_t particle = waiting.items[i];
            if (i > 0 && !sq_flood_covers(&flood, position_of(world, particle))) {
                waiting.items[kept++] = particle;
            } else if (!find_room(world, &flood, particle)) {
                SQ_PUSH_IN(world->heap, *homeless, particle);
            }
        }
        waiting.count = kept;
        sq_free_flood(&flood);
    }
    sq_free_in(world->heap, waiting.items);
}

/* Those that find no room stay marked. */
static void evict(sq_world *world, const uint8_t *marks, bool stepped) {
    sq_occupancy *others = &sq_plumbing_of(world)->occupancy;
    sq_reset_occupancy(world, others, 0.0f);
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        if (marks[i] != SQ_TRESPASSING) {
            sq_occupy(world, others, i);
        }
    }
    sq_indices homeless = {0};
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        if (marks[i] == SQ_TRESPASSING && !(stepped && step_back(world, i)) &&
            lift_out_of_lines(world, i) && !rise(world, i)) {
            SQ_PUSH_IN(world->heap, homeless, i);
        }
    }
    seep(world, &homeless, SQ_WALLS_AND_BODIES);
    seep(world, &homeless, SQ_WALLS_ONLY);
    sq_free_in(world->heap, homeless.items);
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
