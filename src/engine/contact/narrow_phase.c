#include "engine/contact/narrow_phase.h"

#include "base/segment.h"
#include "engine/state/geometry.h"

void sq_free_manifold(const sq_allocator *heap, sq_manifold *manifold) {
    for (uint32_t side = 0; side < 2; side++) {
        sq_free_surface(heap, &manifold->sides[side]);
        sq_free_in(heap, manifold->penetrating[side].items);
        sq_free_in(heap, manifold->crossers[side].items);
    }
    sq_free_in(heap, manifold->anchors.items);
}

bool sq_is_near_anchor(const sq_manifold *manifold, sq_vec2 point) {
    for (uint32_t i = 0; i < manifold->anchors.count; i++) {
        if (sq_distance(point, manifold->anchors.items[i]) <
            SQ_ANCHOR_GAPS * manifold->clearance.gap) {
            return true;
        }
    }
    return false;
}

static void find_anchors(const sq_world *world, const sq_island *island, const sq_pair *pair,
                         sq_manifold *manifold) {
    manifold->anchors.count = 0;
    for (uint32_t i = pair->first_link; i != SQ_NONE; i = island->all_links[i].next) {
        const sq_spring *spring = &island->all_links[i].spring;
        if (spring->rest < SQ_ANCHOR_GAPS * manifold->clearance.gap) {
            SQ_PUSH_IN(world->heap, manifold->anchors, world->particles.position[spring->a]);
            SQ_PUSH_IN(world->heap, manifold->anchors, world->particles.position[spring->b]);
        }
    }
}

static void note_crossing(const sq_world *world, sq_manifold *manifold, const sq_edge edges[2]) {
    const sq_vec2 *position = world->particles.position;
    const sq_vec2 ends[2][2] = {{position[edges[0].a], position[edges[0].b]},
                                {position[edges[1].a], position[edges[1].b]}};
    if (!sq_segments_cross(ends[0][0], ends[0][1], ends[1][0], ends[1][1])) {
        return;
    }
    for (uint32_t side = 0; side < 2; side++) {
        if (sq_is_near_anchor(manifold, ends[side][0]) ||
            sq_is_near_anchor(manifold, ends[side][1])) {
            return;
        }
    }
    for (uint32_t side = 0; side < 2; side++) {
        SQ_PUSH_IN(world->heap, manifold->crossers[side], edges[side].a);
        SQ_PUSH_IN(world->heap, manifold->crossers[side], edges[side].b);
    }
    const sq_vec2 point = sq_crossing_point(ends[0][0], ends[0][1], ends[1][0], ends[1][1]);
    const bool leaving = sq_turn(ends[1][0], ends[1][1], ends[0][0]) > 0.0;
    const sq_vec2 origin = sq_positions(world, manifold->sides[0].body)[0];
    manifold->chord = sq_add_scaled(manifold->chord, sq_sub(point, origin), leaving ? 1.0f : -1.0f);
    manifold->crossing_center =
        sq_lerp(manifold->crossing_center, point, 1.0f / (float)++manifold->crossings);
}

static void find_crossings(const sq_world *world, sq_manifold *manifold) {
    const sq_surface *first = &manifold->sides[0];
    sq_surface *second = &manifold->sides[1];
    /* Open bodies separate as wholes, so for them one crossing tells all. */
    const bool one_is_enough = !first->body->closed && !second->body->closed;
    for (uint32_t b = 0; b < first->blocks.count && !(one_is_enough && manifold->crossings > 0);
         b++) {
        sq_find_edges_across(world, &first->blocks.items[b], second);
        for (uint32_t i = 0; i < second->found.count; i++) {
            const sq_edge edges[2] = {
                sq_world_edge(world, first->body, second->found.items[i].key),
                sq_world_edge(world, second->body, second->found.items[i].value)};
            note_crossing(world, manifold, edges);
        }
    }
}

static void find_penetrating(const sq_world *world, const sq_pair *pair, uint32_t side,
                             sq_manifold *manifold) {
    const sq_body_sim *guest = pair->sims[side];
    const sq_body_sim *host = pair->sims[1 - side];
    /* With no crossing, an outline is wholly in or wholly out. */
    const bool may_nest = sq_box_contains(host->bounds, guest->bounds.min) &&
                          sq_box_contains(host->bounds, guest->bounds.max);
    if (!host->body->closed || (guest->body->closed && !guest->body->geometry.has_limbs &&
                                manifold->crossings == 0 && !may_nest)) {
        return;
    }
    const sq_indices *particles = &manifold->sides[side].particles;
    for (uint32_t i = 0; i < particles->count; i++) {
        const sq_vec2 point = world->particles.position[particles->items[i]];
        if (sq_box_contains(host->bounds, point) && !sq_is_near_anchor(manifold, point) &&
            sq_contains(world, host->body, point)) {
            SQ_PUSH_IN(world->heap, manifold->penetrating[side], particles->items[i]);
        }
    }
}

/* Finds the part of each that may be in range of the other. Returns how far apart they are at
 * least, along the line between them; that settles most pairs of round bodies. */
static float separating_axis(const sq_world *world, const sq_pair *pair, float range,
                             sq_region regions[2]) {
    const sq_vec2 middle = sq_box_center(pair->sims[0]->bounds);
    const sq_vec2 axis =
        sq_unit_or(sq_sub(sq_box_center(pair->sims[1]->bounds), middle), sq_v(1.0f, 0.0f));

    float apart = 0.0f;
    for (uint32_t side = 0; side < 2; side++) {
        const sq_body_sim *sim = pair->sims[side];
        const sq_vec2 forward = sq_scale(axis, side ? -1.0f : 1.0f);
        const float extent = world->kernels->extent_along(sq_positions(world, sim->body),
                                                          sim->body->particles.count, forward);
        regions[1 - side] =
            (sq_region){sq_box_grow(sim->bounds, range), sq_scale(forward, -1.0f), -extent - range};
        apart -= extent;
    }
    return apart;
}

/* Between two fine, slow balls the skins are thicker than anything that could bulge between two
 * particles, so the particles of one will do. Returns its side, or SQ_NONE if both are needed. */
static uint32_t one_way_side(const sq_pair *pair, float gap) {
    for (uint32_t side = 0; side < 2; side++) {
        const sq_body_sim *sim = pair->sims[side];
        if (!sim->body->tuning.plain_ring || sim->closing_speed > SQ_FAST_SPEED ||
            sim->mean_edge <= 0.0f || sim->mean_edge > SQ_ONE_WAY_EDGE_GAPS * gap) {
            return SQ_NONE;
        }
    }
    return pair->sims[1]->mean_edge < SQ_ONE_WAY_FINER * pair->sims[0]->mean_edge;
}

bool sq_collide_pair(const sq_world *world, const sq_island *island, const sq_pair *pair,
                     sq_manifold *manifold) {
    const sq_body_sim *first = pair->sims[0];
    const sq_body_sim *second = pair->sims[1];
    const float gap = first->body->geometry.skin + second->body->geometry.skin;
    manifold->clearance = (sq_clearance){
        gap,
        gap + sq_max(first->margin + second->margin - SQ_FORGIVEN_GAPS * gap,
                     SQ_MIN_SLACK_GAPS * gap),
        sq_pair_friction(sq_body_friction(first->body), sq_body_friction(second->body))};
    manifold->crossings = 0;
    manifold->crossing_center = manifold->chord = sq_v(0.0f, 0.0f);
    for (uint32_t side = 0; side < 2; side++) {
        manifold->penetrating[side].count = manifold->crossers[side].count =
            manifold->sides[side].particles.count = 0;
    }
    if (!sq_box_overlaps(sq_box_grow(first->bounds, manifold->clearance.range), second->bounds)) {
        return false;
    }
    sq_region regions[2];
    const float apart = separating_axis(world, pair, manifold->clearance.range, regions);
    if (apart > manifold->clearance.range) {
        return false;
    }
    const uint32_t guest = apart > SQ_ONE_WAY_APART_GAPS * gap ? one_way_side(pair, gap) : SQ_NONE;
    for (uint32_t side = 0; side < 2; side++) {
        const sq_body_sim *sim = pair->sims[side];
        if (guest != side) {
            sq_gather_edges(world, sim->body, &regions[side], &manifold->sides[side]);
        }
        if (guest != 1 - side) {
            sq_gather_particles(world, sim->body, false, &regions[side], &manifold->sides[side]);
        }
    }
    find_anchors(world, island, pair, manifold);
    if (apart > 0.0f) {
        return false;
    }
    find_crossings(world, manifold);
    find_penetrating(world, pair, 0, manifold);
    find_penetrating(world, pair, 1, manifold);
    return manifold->crossings + manifold->penetrating[0].count + manifold->penetrating[1].count >
           0;
}
