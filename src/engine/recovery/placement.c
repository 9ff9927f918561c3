#include "engine/recovery/placement.h"

#include "base/portable.h"
#include "base/segment.h"
#include "engine/plumbing/vessels.h"
#include "engine/recovery/shape_recovery.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid_motion.h"
#include "engine/state/walls.h"

typedef struct attempt {
    sq_world *world;
    const sq_body *body;
    bool anchored;   /* its pins must stay */
    sq_vec2 core[2]; /* the segment toward which it is squeezed */
    sq_vec2 center;
    sq_vec2 *trial;
    sq_indices found;
} attempt;

static bool is_fixed(const attempt *place, uint32_t particle) {
    return place->anchored && sq_is_pinned(place->world, place->body->particles.first + particle);
}

static bool clears_lines(const attempt *place, float margin) {
    const sq_world *world = place->world;
    for (uint32_t k = 0; k < world->lines.count; k++) {
        const sq_wall *line = sq_line_at(world, k);
        for (uint32_t i = 0; sq_filters_collide(place->body->filter, line->filter) &&
                             i < place->body->particles.count;
             i++) {
            if (!is_fixed(place, i) && sq_line_height(line, place->trial[i]) < margin) {
                return false;
            }
        }
    }
    return true;
}

/* A pin may be set on a wall, or a hair beyond it, so its edges count from a little way along. */
static sq_vec2 edge_end(const attempt *place, uint32_t end, uint32_t other) {
    const sq_vec2 point = place->trial[end];
    return is_fixed(place, end)
               ? sq_add(point, sq_shorten(sq_sub(place->trial[other], point), SQ_WALL_SKIN))
               : point;
}

static bool clears_segment(const attempt *place, sq_vec2 a, sq_vec2 b, float margin) {
    const sq_body *body = place->body;
    const sq_edge *edges = sq_edges(place->world, body);
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_vec2 from = edge_end(place, edges[i].a, edges[i].b);
        const sq_vec2 to = edge_end(place, edges[i].b, edges[i].a);
        if (!(is_fixed(place, edges[i].a) && is_fixed(place, edges[i].b)) &&
            (sq_segments_cross(from, to, a, b) ||
             sq_min(sq_segment_distance(a, from, to), sq_segment_distance(b, from, to)) < margin)) {
            return false;
        }
    }
    for (uint32_t i = 0; i < body->particles.count; i++) {
        if (!is_fixed(place, i) && sq_segment_distance(place->trial[i], a, b) < margin) {
            return false;
        }
    }
    return !body->closed || !sq_outline_contains(edges, body->edges.count, place->trial, a);
}

static bool is_clear(attempt *place, float margin) {
    if (!clears_lines(place, margin)) {
        return false;
    }
    const sq_box bounds = sq_box_of_points(place->trial, place->body->particles.count);
    sq_find_segments(place->world, sq_box_grow(bounds, margin), place->body->filter, &place->found);
    for (uint32_t i = 0; i < place->found.count; i++) {
        const uint32_t segment = place->found.items[i];
        if (!clears_segment(place, sq_wall_point_at(place->world, segment),
                            sq_wall_point_at(place->world, segment + 1), margin)) {
            return false;
        }
    }
    return true;
}

/* A centre that lies right on a wall may leave it either way. */
static bool changes_side(attempt *place, sq_vec2 shift) {
    const sq_vec2 from = sq_add(place->center, sq_shorten(shift, SQ_ON_WALL));
    const sq_vec2 to = sq_add(place->center, shift);
    sq_find_segments(place->world, sq_box_of(from, to), place->body->filter, &place->found);
    for (uint32_t i = 0; i < place->found.count; i++) {
        const uint32_t segment = place->found.items[i];
        if (sq_segments_cross(from, to, sq_wall_point_at(place->world, segment),
                              sq_wall_point_at(place->world, segment + 1))) {
            return true;
        }
    }
    return false;
}

static bool fits(attempt *place, float scale, sq_vec2 shift, float margin) {
    if (changes_side(place, shift)) {
        return false;
    }
    const sq_vec2 *position = sq_positions(place->world, place->body);
    for (uint32_t i = 0; i < place->body->particles.count; i++) {
        const sq_vec2 squeeze =
            sq_scale(sq_segment_offset(position[i], place->core[0], place->core[1]), scale - 1.0f);
        place->trial[i] =
            is_fixed(place, i) ? position[i] : sq_add(sq_add(position[i], squeeze), shift);
    }
    return is_clear(place, margin);
}

/* Tries rings of growing radius, each from the top down. */
static bool fits_nearby(attempt *place, float scale) {
    const float size = sq_box_longer_side(sq_bounds(place->world, place->body));
    const float margin =
        sq_max(scale * (SQ_WALL_SKIN + place->body->geometry.skin), SQ_PLACED_CLEARANCE);
    if (fits(place, scale, sq_v(0.0f, 0.0f), place->anchored ? SQ_PLACED_CLEARANCE : margin)) {
        return true;
    }
    float radius = SQ_PLACEMENT_STEP;
    while (!place->anchored &&
           radius < SQ_PLACEMENT_RANGE * size + SQ_PLACEMENT_RANGE_MARGINS * margin) {
        for (uint32_t i = 0; i < SQ_PLACEMENT_DIRECTIONS; i++) {
            const uint32_t steps = (i + 1) / 2;
            const float turn = (i % 2 ? 1.0f : -1.0f) * (float)steps / SQ_PLACEMENT_DIRECTIONS;
            if (fits(place, scale, sq_scale(sq_direction(0.25f + turn), radius), margin)) {
                return true;
            }
        }
        radius += sq_max(SQ_PLACEMENT_STEP, SQ_PLACEMENT_GROWTH * radius);
    }
    return false;
}

/* A line has only one good side, however deep the body lies. */
static void lift_out_of_lines(sq_world *world, const sq_body *body) {
    sq_vec2 *position = sq_positions(world, body);
    for (uint32_t round = 0; round < SQ_LINE_ROUNDS * world->lines.count; round++) {
        const sq_wall *line = sq_line_at(world, round % world->lines.count);
        float lowest = INFINITY;
        for (uint32_t i = 0;
             sq_filters_collide(body->filter, line->filter) && i < body->particles.count; i++) {
            lowest = sq_min(lowest, sq_line_height(line, position[i]));
        }
        for (uint32_t i = 0; lowest < SQ_PLACED_CLEARANCE && i < body->particles.count; i++) {
            position[i] = sq_add_scaled(position[i], line->unit_normal,
                                        SQ_WALL_SKIN + body->geometry.skin - lowest);
        }
    }
}

static void find_core(attempt *place) {
    const sq_vec2 *position = sq_positions(place->world, place->body);
    place->center = place->core[0] = place->core[1] =
        sq_mass_mean(place->world, place->body, position);
    for (uint32_t i = 0, pins = 0; i < place->body->particles.count; i++) {
        if (is_fixed(place, i)) {
            place->core[0] = pins++ == 0 ? position[i] : place->core[0];
            place->core[1] = position[i];
        }
    }
}

/* A rigid body can only shrink evenly, which two pins forbid, and it must stay a legal size. */
static bool can_squeeze(const attempt *place, float scale) {
    const sq_body *body = place->body;
    return !sq_is_rigid(body) || scale == 1.0f ||
           (!(place->anchored && body->pin_count > 1) &&
            body->geometry.rest_area * scale * scale > SQ_MIN_SIZE * SQ_MIN_SIZE);
}

static void move_clear(attempt *place, sq_body *body) {
    sq_world *world = place->world;
    if (!place->anchored) {
        lift_out_of_lines(world, body);
    }
    find_core(place);
    if (fits(place, 1.0f, sq_v(0.0f, 0.0f), SQ_PLACED_CLEARANCE)) {
        return;
    }
    float scale = 1.0f;
    for (uint32_t squeezes = 0; squeezes < SQ_MAX_SQUEEZES && can_squeeze(place, scale);
         squeezes++) {
        if (fits_nearby(place, scale)) {
            for (uint32_t i = 0; i < body->particles.count; i++) {
                sq_positions(world, body)[i] = place->trial[i];
            }
            if (squeezes > 0 && sq_is_rigid(body)) {
                sq_shrink_rigid(world, body, scale);
            } else if (squeezes > 0) {
                body->recovery.shape_ticks = SQ_SHAPE_RECOVERY_TICKS;
            }
            return;
        }
        scale *= SQ_SQUEEZE;
    }
}

void sq_place_body(sq_world *world, sq_body *body, bool move_pins) {
    attempt place = {.world = world,
                     .body = body,
                     .anchored = body->pin_count > 0 && !move_pins,
                     .trial = sq_allocate_in(world->heap, body->particles.count, sizeof(sq_vec2))};
    sq_index_segments(world);
    const sq_vec2 before = sq_mass_mean(world, body, sq_positions(world, body));
    move_clear(&place, body);
    const sq_vec2 shift = sq_sub(sq_mass_mean(world, body, sq_positions(world, body)), before);
    sq_carry_contents(world, body, before, sq_v(1.0f, 0.0f), shift);
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        world->particles.last_position[i] = world->particles.position[i];
    }
    body->recovery.placed = true;
    world->queries->body_tree_current = false;
    world->liquid.intruded = true;
    sq_free_in(world->heap, place.trial);
    sq_free_in(world->heap, place.found.items);
}
