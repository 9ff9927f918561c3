#include "engine3d/recovery/placement.h"

#include "base/triangle3.h"
#include "engine3d/contact/pair.h"
#include "engine3d/contact/wall_geometry.h"

typedef struct place {
    sq_vec3 center, shift;
    float scale;
} place;

static sq_vec3 moved(const place *to, sq_vec3 point) {
    return sq3_add(to->scale == 1.0f ? point : sq3_lerp(to->center, point, to->scale), to->shift);
}

static sq_vec3 unmoved(const place *to, sq_vec3 point) {
    return sq3_lerp(to->center, sq3_sub(point, to->shift), 1.0f / to->scale);
}

static bool is_pierced(const sq3_step *step, const sq3_body *body, const place *to,
                       const sq3_collider *wall, sq_triangle face) {
    sq_vec3 at[3];
    sq3_box box = sq3_empty_box();
    for (uint32_t i = 0; i < 3; i++) {
        at[i] = moved(to, body->positions[face.corners[i]]);
        box = sq3_box_with(box, at[i]);
    }
    sq_indices *found = &step->scratch->found;
    sq3_bvh_query(step->heap, &wall->features[SQ3_EDGES].tree, box, found);
    float share = 0.0f;
    for (uint32_t i = 0; i < found->count; i++) {
        const uint32_t *ends = sq3_corners(wall, SQ3_EDGES, found->items[i]);
        if (sq3_segment_crosses(sq3_corner(wall, ends[0]), sq3_corner(wall, ends[1]), at[0], at[1],
                                at[2], &share)) {
            return true;
        }
    }
    return false;
}

/* By a wall that is slight enough to miss its edges. The one edge of a sphere is its centre. */
static bool is_spitted(const sq3_step *step, const sq3_body *body, const place *to,
                       const sq3_collider *wall, sq3_box bounds) {
    sq_indices *found = &step->scratch->found;
    sq3_bvh_query(step->heap, &wall->features[SQ3_EDGES].tree, bounds, found);
    bool spitted = false;
    const uint32_t near = found->count;
    for (uint32_t i = 0; !spitted && i < near; i++) {
        const sq_vec3 end = sq3_corner(wall, sq3_corners(wall, SQ3_EDGES, found->items[i])[0]);
        spitted = sq3_body_contains(step->world, sq3_id_of(body), unmoved(to, end));
    }
    for (uint32_t i = 0; !spitted && near > 0 && i < body->faces.count; i++) {
        spitted = is_pierced(step, body, to, wall, body->faces.items[i]);
    }
    return spitted;
}

/* Short of a pin, which may be on the wall. */
static sq_vec3 end_of_edge(const sq3_body *body, uint32_t end, uint32_t other) {
    const sq_vec3 point = body->positions[end];
    const sq_vec3 along = sq3_limit(sq3_sub(body->positions[other], point), SQ3_CLEARANCE);
    return sq3_is_pinned(body, end) ? sq3_add(point, along) : point;
}

static bool has_edge_through(const sq3_step *step, const sq3_body *body, const place *to,
                             const sq3_collider *wall) {
    const sq3_collider *own = &body->sim->collider;
    sq_indices *found = &step->scratch->found;
    for (uint32_t slot = 0; slot < own->features[SQ3_EDGES].count; slot++) {
        const uint32_t *ends = sq3_corners(own, SQ3_EDGES, slot);
        const sq_vec3 from = moved(to, end_of_edge(body, ends[0], ends[1]));
        const sq_vec3 end = moved(to, end_of_edge(body, ends[1], ends[0]));
        sq3_bvh_cast(step->heap, &wall->features[SQ3_FACES].tree, from, end, found);
        for (uint32_t i = 0; i < found->count; i++) {
            if (sq3_crosses_face(wall, found->items[i], from, end)) {
                return true;
            }
        }
    }
    return false;
}

/* A pin may well be on a wall. */
static bool is_across(const sq3_step *step, const sq3_body *body, const place *to,
                      const sq3_wall *wall) {
    const sq3_box bounds = {moved(to, body->sim->bounds.min), moved(to, body->sim->bounds.max)};
    if (!sq3_filters_meet(body->filter, wall->def.filter) ||
        !sq3_wall_meets_box(wall, sq3_box_grown(bounds, SQ3_CLEARANCE))) {
        return false;
    }
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const sq_vec3 point = moved(to, body->positions[i]);
        if (sq3_wall_contains(wall, point) ||
            (!sq3_is_pinned(body, i) &&
             sq3_distance_to_wall(wall, point, SQ3_CLEARANCE) < 0.5f * SQ3_CLEARANCE)) {
            return true;
        }
    }
    return (!sq3_is_smooth(wall) && has_edge_through(step, body, to, wall->collider)) ||
           is_spitted(step, body, to, wall->collider, bounds);
}

static bool is_clear(const sq3_step *step, const sq3_body *body, const place *to) {
    for (uint32_t i = 0; i < step->world->walls.count; i++) {
        if (is_across(step, body, to, &step->world->walls.items[i])) {
            return false;
        }
    }
    return true;
}

/* Out of each plane in turn, again and again. False if they leave no room. */
static bool leave_planes(const sq3_step *step, const sq3_body *body, place *to) {
    bool pushed = true;
    for (uint32_t round = 0; pushed && round < SQ3_PLACEMENT_ROUNDS; round++) {
        pushed = false;
        for (uint32_t i = 0; i < step->world->walls.count; i++) {
            const sq3_wall *wall = &step->world->walls.items[i];
            if (wall->def.kind != SQ3_PLANE || !is_across(step, body, to, wall)) {
                continue;
            }
            float depth = 0.0f;
            for (uint32_t j = 0; j < body->particle_count; j++) {
                const sq3_standoff at =
                    sq3_smooth_standoff(&wall->def, moved(to, body->positions[j]));
                depth = sq_max(depth, -at.distance);
            }
            to->shift = sq3_add_scaled(to->shift, sq3_unit(wall->def.normal),
                                       depth + sq_max(body->thickness, SQ3_MIN_WALL_GAP));
            pushed = true;
        }
    }
    return !pushed;
}

/* Toward the faces, edges and corners of a cube, the upward ones first. */
static sq_vec3 direction_to_try(uint32_t index) {
    static const float steps[] = {0.0f, 1.0f, -1.0f};
    static const float heights[] = {1.0f, 0.0f, -1.0f};
    return sq3_unit(sq3_v(steps[index % 3], heights[index / 9], steps[index / 3 % 3]));
}

static bool find_room(const sq3_step *step, const sq3_body *body, place *to, float furthest) {
    if (!leave_planes(step, body, to)) {
        return false;
    }
    if (is_clear(step, body, to)) {
        return true;
    }
    const place start = *to;
    float distance = body->thickness;
    while (distance < furthest) {
        for (uint32_t i = 0; i < 27; i++) {
            *to = start;
            to->shift = sq3_add_scaled(to->shift, direction_to_try(i), distance);
            if (leave_planes(step, body, to) && is_clear(step, body, to)) {
                return true;
            }
        }
        distance *= SQ3_PLACEMENT_GROWTH;
    }
    return false;
}

void sq3_place(const sq3_step *step, sq3_body *body) {
    float scale = 1.0f;
    while (scale > SQ3_MIN_PLACEMENT_SCALE) {
        place to = {sq3_box_center(body->sim->bounds), {0.0f, 0.0f, 0.0f}, scale};
        if (find_room(step, body, &to, SQ_MAX_SIZE)) {
            for (uint32_t i = 0; i < body->particle_count; i++) {
                body->positions[i] = moved(&to, body->positions[i]);
            }
            return;
        }
        scale /= SQ3_PLACEMENT_GROWTH;
    }
}
