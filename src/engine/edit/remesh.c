#include "engine/edit/remesh.h"

#include "base/mesher.h"
#include "base/segment.h"
#include "engine/state/geometry.h"
#include "engine/state/material.h"

/* Interpolated in the cell that holds the point, or else comes nearest to. */
static sq_draft_point sample_body(const sq_world *world, const sq_body *body, sq_vec2 point) {
    const sq_particles *all = &world->particles;
    const sq_vec2 *position = sq_positions(world, body);
    sq_draft_point best = {.position = point};
    float best_depth = -INFINITY;
    for (uint32_t i = 0; i < body->cells.count && best_depth < 0.0f; i++) {
        const sq_cell *cell = &sq_cells(world, body)[i];
        const float twice_area = 2.0f * sq_cell_area(cell, position);
        float weights[3];
        for (uint32_t k = 0; k < 3; k++) {
            weights[k] = sq_cross(sq_sub(position[cell->corners[(k + 1) % 3]], point),
                                  sq_sub(position[cell->corners[(k + 2) % 3]], point)) /
                         twice_area;
        }
        const float depth = sq_min(weights[0], sq_min(weights[1], weights[2]));
        if (twice_area > 0.0f && depth > best_depth) {
            const uint32_t origin = body->particles.first + cell->corners[0];
            best_depth = depth;
            best = (sq_draft_point){
                point, all->velocity[origin], all->shape[origin], all->uv[origin], 0.0f,
                0,     {0.0f, 0.0f}};
            for (uint32_t k = 1; k < 3; k++) {
                const uint32_t corner = body->particles.first + cell->corners[k];
                best.velocity =
                    sq_add_scaled(best.velocity,
                                  sq_sub(all->velocity[corner], all->velocity[origin]), weights[k]);
                best.shape = sq_add_scaled(
                    best.shape, sq_sub(all->shape[corner], all->shape[origin]), weights[k]);
                best.uv =
                    sq_add_scaled(best.uv, sq_sub(all->uv[corner], all->uv[origin]), weights[k]);
            }
        }
    }
    return best;
}

/* A sheet of springs is as firm as the sum of stiffness times length squared, over its area. */
static sq_spring typical_spring(const sq_world *world, const sq_body *body) {
    sq_spring typical = {0};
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

static sq_draft draft_piece(const sq_world *world, const sq_body *body, const sq_polygon *polygon,
                            const sq_indices *triangles) {
    sq_draft draft = {.heap = world->heap, .traits = *body};
    draft.traits.recovery.placed = false;
    SQ_SET_COUNT_IN(world->heap, draft.points, polygon->points.count);
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        draft.points.items[i] = sample_body(world, body, polygon->points.items[i]);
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
    const sq_motion old = sq_fit_motion(world, body);
    float missing_spin = 0.0f; /* angular momentum, about the old centre and in its frame */
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        missing_spin += world->particles.mass[i] * old.spin *
                        sq_length_squared(sq_sub(world->particles.position[i], old.center));
    }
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

/* Each old particle passes its pin and its links to the nearest new one. */
static void map_to_nearest(const sq_world *world, const sq_body *body, sq_fragments *fragments) {
    fragments->index_map =
        sq_allocate_in(world->heap, body->particles.count, sizeof(sq_mapped_index));
    for (uint32_t old = 0; old < body->particles.count; old++) {
        sq_mapped_index *mapped = &fragments->index_map[old];
        float nearest = INFINITY;
        for (uint32_t i = 0; i < fragments->pieces.count; i++) {
            for (uint32_t k = 0; k < fragments->pieces.items[i].points.count; k++) {
                const float squared =
                    sq_length_squared(sq_sub(fragments->pieces.items[i].points.items[k].position,
                                             sq_positions(world, body)[old]));
                *mapped = squared < nearest ? (sq_mapped_index){i, k} : *mapped;
                nearest = sq_min(squared, nearest);
            }
        }
        fragments->pieces.items[mapped->piece].points.items[mapped->particle].flags |=
            world->particles.flags[body->particles.first + old] & SQ_PINNED;
    }
}

bool sq_remesh_pieces(const sq_world *world, const sq_body *body, sq_polygons *pieces,
                      sq_fragments *fragments) {
    const float old_spacing = sqrtf(2.0f * fabsf(sq_area(world, body)) / (float)body->cells.count);
    sq_indices triangles = {0};
    bool sound = pieces->count > 0;
    for (uint32_t i = 0; sound && i < pieces->count; i++) {
        sq_polygon *polygon = &pieces->items[i];
        const float area = sq_polygon_area(polygon);
        const float finest = sq_max(sqrtf(area / SQ_MAX_PIECE_POINTS),
                                    sq_polygon_perimeter(polygon) / SQ_MAX_PIECE_POINTS);
        sound = sq_mesh_polygon(polygon,
                                sq_max(sq_min(old_spacing, SQ_PIECE_SPACING * sqrtf(area)), finest),
                                &triangles);
        if (sound) {
            SQ_PUSH_IN(world->heap, fragments->pieces,
                       draft_piece(world, body, polygon, &triangles));
        }
    }
    sq_free_in(world->heap, triangles.items);
    if (!sound || !share_out(body, fragments)) {
        return false;
    }
    restore_momenta(world, body, fragments);
    map_to_nearest(world, body, fragments);
    return true;
}
