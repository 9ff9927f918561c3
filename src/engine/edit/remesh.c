#include "engine/edit/remesh.h"

#include "base/mesher.h"
#include "base/segment.h"
#include "engine/edit/sampling.h"
#include "engine/state/geometry.h"
#include "engine/state/material.h"
#include "engine/state/rigid.h"

/* A sheet of springs is as firm as the sum of stiffness times length squared, over its area. */
static sq_spring typical_spring(const sq_world *world, const sq_body *body) {
    sq_spring typical = {0};
    if (sq_is_rigid(body)) { /* a default jelly, damped as much as a piece may be */
        typical.stiffness = sq_jelly_stiffness(body->mass, body->geometry.rest_area,
                                               sq_box_longer_side(sq_bounds(world, body)));
        typical.damping = SQ_MAX_STRENGTH;
        return typical;
    }
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq_spring *spring = &sq_springs(world, body)[i];
        const float share = spring->rest * spring->rest / body->geometry.rest_area;
        typical.stiffness += spring->stiffness * share;
        typical.damping += spring->damping * share;
        typical.tear = sq_max(typical.tear, spring->tear);
    }
    /* A mesh of equal triangles has 3.46 squared sides for each unit of area. */
    typical.stiffness /= 3.46f;
    typical.damping /= 3.46f;
    return typical;
}

/* Sampling a body that is badly bent can give a rest shape with folds, which shape recovery cannot
 * undo. */
static bool rests_flat(const sq_draft *draft, const sq_indices *triangles) {
    for (uint32_t i = 0; i < triangles->count; i += 3) {
        const sq_draft_point *a = &draft->points.items[triangles->items[i]];
        const sq_draft_point *b = &draft->points.items[triangles->items[i + 1]];
        const sq_draft_point *c = &draft->points.items[triangles->items[i + 2]];
        if (sq_turn(a->shape, b->shape, c->shape) <= 0.0) {
            return false;
        }
    }
    return true;
}

static sq_draft draft_piece(const sq_sampler *sampler, const sq_polygon *polygon,
                            const sq_indices *triangles) {
    const sq_world *world = sampler->world;
    const sq_body *body = sampler->body;
    sq_draft draft = {.heap = world->heap, .traits = *body};
    if (sq_is_rigid(body)) {
        draft.traits.kind = SQ_JELLY;
        draft.traits.material.calm = SQ_AUTO;
    }
    draft.traits.recovery.placed = false;
    SQ_SET_COUNT_IN(world->heap, draft.points, polygon->points.count);
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        draft.points.items[i] =
            sq_sample_body(sampler, sq_positions(world, body), polygon->points.items[i]);
    }
    /* Clay keeps the dents that it has. */
    const bool rests_as_it_is = body->material.yield > 0.0f || !rests_flat(&draft, triangles);
    for (uint32_t i = 0; rests_as_it_is && i < draft.points.count; i++) {
        draft.points.items[i].shape = sq_sub(polygon->points.items[i], polygon->points.items[0]);
    }
    for (uint32_t k = 0; k < polygon->loops.count; k++) {
        const sq_range loop = polygon->loops.items[k];
        for (uint32_t i = loop.first; i < sq_end(loop); i++) {
            SQ_PUSH_IN(world->heap, draft.boundary, (sq_edge){i, sq_next_in_loop(loop, i)});
        }
    }
    for (uint32_t i = 0; i < triangles->count; i++) {
        SQ_PUSH_IN(world->heap, draft.cells, triangles->items[i]);
    }
    sq_indices sides = {0};
    sq_list_sides(world->heap, triangles, &sides);
    sq_spring spring = typical_spring(world, body);
    for (uint32_t i = 0; i < sides.count; i += 2) {
        spring.a = sides.items[i];
        spring.b = sides.items[i + 1];

        SQ_PUSH_IN(world->heap, draft.springs, spring);
    }
    sq_free_in(world->heap, sides.items);
    return draft;
}

static float rest_area_of(const sq_draft *draft) {
    const sq_draft_point *points = draft->points.items;
    float twice = 0.0f;
    for (uint32_t i = 0; i < draft->boundary.count; i++) {
        const sq_edge edge = draft->boundary.items[i];
        twice += sq_cross(sq_sub(points[edge.a].shape, points[0].shape),
                          sq_sub(points[edge.b].shape, points[0].shape));
    }
    return 0.5f * twice;
}

/* Scaled so that the pieces add up to the whole: the kerf takes no material with it. */
static void set_rest_size(sq_draft *piece, float scale) {
    for (uint32_t i = 0; i < piece->points.count; i++) {
        piece->points.items[i].shape = sq_scale(piece->points.items[i].shape, scale);
    }
    for (uint32_t i = 0; i < piece->springs.count; i++) {
        sq_spring *spring = &piece->springs.items[i];
        spring->rest =
            sq_distance(piece->points.items[spring->a].shape, piece->points.items[spring->b].shape);
    }
}

static bool share_out(const sq_body *body, sq_fragments *fragments) {
    float total = 0.0f;
    for (uint32_t i = 0; i < fragments->pieces.count; i++) {
        total += rest_area_of(&fragments->pieces.items[i]);
    }
    for (uint32_t i = 0; i < fragments->pieces.count; i++) {
        sq_draft *piece = &fragments->pieces.items[i];
        const float share = rest_area_of(piece) / total;
        const float mass = body->mass * share / (float)piece->points.count;
        if (!(share > 0.0f && total > 0.0f)) {
            return false;
        }
        set_rest_size(piece, sqrtf(body->geometry.rest_area / total));
        piece->traits.chamber.gas *= share;
        piece->traits.material.motor_torque *= share;
        for (uint32_t k = 0; k < piece->points.count; k++) {
            piece->points.items[k].mass = mass;
        }
        /* A small, light piece must not need limiting, nor slow its neighbours with substeps. */
        for (uint32_t k = 0; k < piece->springs.count; k++) {
            sq_spring *spring = &piece->springs.items[k];
            spring->stiffness =
                sq_min(spring->stiffness, sq_stiffness_ceiling(mass, SQ_PIECE_SPRINGS));
            spring->damping =
                sq_min(spring->damping,
                       2.0f * sq_default_damping(spring->stiffness, mass, 2 * SQ_PIECE_SPRINGS));
        }
    }
    return true;
}

/* Sampling loses a little of both momenta; a small rigid motion gives them back. */
static void restore_momenta(const sq_world *world, const sq_body *body, sq_fragments *fragments) {
    const sq_momenta momenta = sq_measure_momenta(world, body);
    const sq_motion old = momenta.motion;
    float missing_spin = momenta.angular; /* about the old centre and in its frame */
    sq_vec2 offset = {0.0f, 0.0f};
    sq_vec2 excess = {0.0f, 0.0f};
    float inertia = 0.0f;
    for (uint32_t i = 0; i < fragments->pieces.count; i++) {
        for (uint32_t k = 0; k < fragments->pieces.items[i].points.count; k++) {
            const sq_draft_point *point = &fragments->pieces.items[i].points.items[k];
            const sq_vec2 arm = sq_sub(point->position, old.center);
            offset = sq_add_scaled(offset, arm, point->mass / body->mass);
            excess = sq_add_scaled(excess, sq_sub(point->velocity, old.velocity),
                                   point->mass / body->mass);
            missing_spin -= point->mass * sq_cross(arm, sq_sub(point->velocity, old.velocity));
            inertia += point->mass * sq_length_squared(arm);
        }
    }
    missing_spin += body->mass * sq_cross(offset, excess);
    const sq_motion fix = {sq_add(old.center, offset), sq_scale(excess, -1.0f),
                           missing_spin / (inertia - body->mass * sq_length_squared(offset)), 0.0f};
    for (uint32_t i = 0; i < fragments->pieces.count; i++) {
        for (uint32_t k = 0; k < fragments->pieces.items[i].points.count; k++) {
            sq_draft_point *point = &fragments->pieces.items[i].points.items[k];
            point->velocity = sq_add(point->velocity, sq_rigid_velocity(&fix, point->position));
        }
    }
}

bool sq_remesh_pieces(const sq_world *world, const sq_body *body, sq_polygons *pieces,
                      sq_fragments *fragments) {
    sq_sampler sampler = sq_begin_sampling(world, body);
    sq_indices triangles = {0};
    bool sound = pieces->count > 0;
    for (uint32_t i = 0; sound && i < pieces->count; i++) {
        sq_polygon *polygon = &pieces->items[i];
        const float area = sq_polygon_area(polygon);
        const float old_spacing =
            sq_is_rigid(body)
                ? sq_choose_spacing(polygon, SQ_AUTO)
                : sqrtf(2.0f * fabsf(sq_area(world, body)) / (float)body->cells.count);
        const float finest = sq_max(sqrtf(area / SQ_MAX_PIECE_POINTS),
                                    sq_polygon_perimeter(polygon) / SQ_MAX_PIECE_POINTS);
        sound = sq_mesh_polygon(polygon,
                                sq_max(sq_min(old_spacing, SQ_PIECE_SPACING * sqrtf(area)), finest),
                                &triangles);
        if (sound) {
            SQ_PUSH_IN(world->heap, fragments->pieces, draft_piece(&sampler, polygon, &triangles));
        }
    }
    sq_free_in(world->heap, triangles.items);
    sq_end_sampling(&sampler);
    if (!sound || !share_out(body, fragments)) {
        return false;
    }
    restore_momenta(world, body, fragments);
    sq_map_to_nearest(world, body, fragments);
    fragments->reshaped = true;
    return true;
}
