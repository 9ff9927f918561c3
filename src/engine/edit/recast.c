#include "engine/edit/recast.h"

#include "base/portable.h"
#include "engine/edit/sampling.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid_motion.h"

enum {
    MOST_DOUBLINGS = 24
};

void sq_limit_corners(sq_polygon *polygon, float tolerance, uint32_t most) {
    for (uint32_t i = 0; i == 0 || (i < MOST_DOUBLINGS && polygon->points.count > most); i++) {
        sq_simplify_polygon(polygon, tolerance, tolerance);
        tolerance *= 2.0f;
    }
}

/* `share` is its part of the body. */
static sq_draft begin_piece(const sq_world *world, const sq_body *body, uint32_t corners,
                            float share) {
    sq_draft draft = {.heap = world->heap, .traits = *body};
    draft.traits.kind = SQ_RIGID;
    draft.traits.rigid = (sq_rigid_shape){.bounce = body->rigid.bounce};
    draft.traits.chamber =
        (sq_gas_chamber){.temperature = body->chamber.temperature, .filled = 1.0f};
    draft.traits.recovery = (sq_body_recovery){0};
    draft.traits.material.calm = draft.traits.material.yield = 0.0f;
    draft.traits.material.motor_torque *= share;
    for (uint32_t i = 0; i < corners; i++) {
        SQ_PUSH_IN(world->heap, draft.points,
                   (sq_draft_point){.mass = body->mass * share / (float)corners});
        SQ_PUSH_IN(world->heap, draft.boundary, (sq_edge){i, (i + 1) % corners});
    }
    return draft;
}

/* The pieces are `id`, and all that are newer than `newest`. */
static const sq_body *piece_at(const sq_world *world, sq_body_id id, uint32_t newest, uint32_t i) {
    return sq_find_body(world, i == 0 ? id : (sq_body_id){newest + i});
}

/* They go on as if they were still one body. */
static void share_momenta(sq_world *world, sq_body_id id, uint32_t newest, sq_momenta old) {
    const uint32_t count = 1 + world->last_serial - newest;
    float mass = 0.0f;
    float inertia = 0.0f; /* about the old centre */
    sq_vec2 moment = {0.0f, 0.0f};
    for (uint32_t i = 0; i < count; i++) {
        const sq_frame frame = sq_rigid_frame(world, piece_at(world, id, newest, i));
        const sq_vec2 arm = sq_sub(frame.center, old.motion.center);
        mass += frame.mass;
        moment = sq_add_scaled(moment, arm, frame.mass);
        inertia += frame.inertia + frame.mass * sq_length_squared(arm);
    }
    const sq_vec2 offset = sq_scale(moment, 1.0f / mass);
    const float own_inertia = inertia - mass * sq_length_squared(offset);
    const sq_motion whole = {sq_add(old.motion.center, offset), old.motion.velocity,
                             own_inertia > 0.0f ? old.angular / own_inertia : 0.0f, 0.0f};
    for (uint32_t i = 0; i < count; i++) {
        const sq_body *piece = piece_at(world, id, newest, i);
        sq_set_rigid_motion(world, piece,
                            sq_rigid_velocity(&whole, sq_rigid_frame(world, piece).center),
                            whole.spin);
        sq_remember_motion(world, piece);
    }
}

static bool put_in_place(sq_world *world, const sq_body *body, sq_fragments *fragments) {
    const sq_body_id id = body->id;
    const sq_momenta old = sq_measure_momenta(world, body);
    const uint32_t newest = world->last_serial;
    sq_map_to_nearest(world, body, fragments);
    fragments->reshaped = true;
    if (!sq_replace_body(world, id, fragments)) {
        return false;
    }
    share_momenta(world, id, newest, old);
    return true;
}

bool sq_recast_as_polygons(sq_world *world, sq_body_id id, const sq_polygons *pieces) {
    const sq_body *body = sq_find_body(world, id);
    const sq_vec2 *positions = sq_positions(world, body);
    const sq_vec2 unturn = sq_reversed(sq_fit_pose(world, body, positions).rotation);
    float area = 0.0f;
    for (uint32_t i = 0; i < pieces->count; i++) {
        area += sq_polygon_area(&pieces->items[i]);
    }
    sq_sampler sampler = sq_begin_sampling(world, body);
    sq_fragments fragments = {.heap = world->heap};
    for (uint32_t i = 0; i < pieces->count; i++) {
        const sq_vec2 *corners = pieces->items[i].points.items;
        const uint32_t count = pieces->items[i].points.count;
        const sq_vec2 middle = sq_box_center(sq_box_of_points(corners, count));
        sq_draft draft = begin_piece(world, body, count, sq_polygon_area(&pieces->items[i]) / area);
        for (uint32_t k = 0; k < count; k++) {
            draft.points.items[k].position = corners[k];
            draft.points.items[k].shape = sq_rotate(sq_sub(corners[k], middle), unturn);
            draft.points.items[k].uv = sq_sample_body(&sampler, positions, corners[k]).uv;
        }
        SQ_PUSH_IN(world->heap, fragments.pieces, draft);
    }
    sq_end_sampling(&sampler);
    return put_in_place(world, body, &fragments);
}

bool sq_recast_as_disc(sq_world *world, sq_body_id id) {
    const sq_body *body = sq_find_body(world, id);
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    const sq_pose pose = sq_fit_pose(world, body, sq_positions(world, body));
    const float rest_radius = sq_distance(shape[0], pose.shape_center);
    const float radius = rest_radius * sqrtf(sq_area(world, body) / body->geometry.rest_area);
    sq_sampler sampler = sq_begin_sampling(world, body);
    sq_draft draft = begin_piece(world, body, SQ_DISC_CORNERS, 1.0f);
    draft.traits.rigid.round = true;
    for (uint32_t i = 0; i < SQ_DISC_CORNERS; i++) {
        const sq_vec2 way = sq_direction((float)i / SQ_DISC_CORNERS);
        sq_draft_point *point = &draft.points.items[i];
        point->shape = sq_scale(way, radius);
        point->position = sq_add(pose.center, sq_rotate(point->shape, pose.rotation));
        point->uv =
            sq_sample_body(&sampler, shape, sq_add_scaled(pose.shape_center, way, rest_radius)).uv;
    }
    sq_end_sampling(&sampler);
    sq_fragments fragments = {.heap = world->heap};
    SQ_PUSH_IN(world->heap, fragments.pieces, draft);
    return put_in_place(world, body, &fragments);
}
