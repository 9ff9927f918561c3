/* The broad phase: which bodies' boxes meet, allowing for how far each may move. */
#include "engine/state/geometry.h"
#include "engine/state/sleep.h"
#include "engine/state/wall_motion.h"
#include "engine/step/islands.h"

static bool is_smaller(const sq_islands *all, uint32_t a, uint32_t b) {
    const float first = sq_box_longer_side(all->candidates.items[a].sim.bounds);
    const float second = sq_box_longer_side(all->candidates.items[b].sim.bounds);
    return first < second || (first == second && a < b);
}

/* Returns whether their filters let them be one. */
static inline bool add_pair(sq_islands *all, uint32_t a, uint32_t b) {
    const bool collide = sq_filters_collide(all->candidates.items[a].sim.body->filter,
                                            all->candidates.items[b].sim.body->filter);
    const uint32_t older = a < b ? a : b;
    if (collide) {
        SQ_PUSH_IN(all->heap, all->candidate_pairs, (sq_body_pair){older, a + b - older});
    }
    return collide;
}

static void pair_with_cap(sq_islands *all) {
    for (uint32_t i = 0; i < all->candidates.count; i++) {
        sq_box_tree_query(all->heap, &all->tree, sq_swept_box(&all->candidates.items[i]),
                          &all->found);
        for (uint32_t k = 0, taken = 0; k < all->found.count && taken < SQ_MAX_LARGER_NEIGHBOURS;
             k++) {
            taken +=
                is_smaller(all, i, all->found.items[k]) && add_pair(all, i, all->found.items[k]);
        }
    }
}

static void pair_boxes(sq_islands *all) {
    sq_box_tree_clear(&all->tree);
    for (uint32_t i = 0; i < all->candidates.count; i++) {
        sq_box_tree_add(all->heap, &all->tree, sq_swept_box(&all->candidates.items[i]), i);
    }
    sq_box_tree_build(all->heap, &all->tree);
    all->candidate_pairs.count = 0;
    sq_keyed_list *pairs = &all->sorter.list;
    if (!sq_box_tree_pairs(all->heap, &all->tree,
                           SQ_MAX_LARGER_NEIGHBOURS / 2 * all->candidates.count, pairs)) {
        pair_with_cap(all);
        return;
    }
    for (uint32_t i = 0; i < pairs->count; i++) {
        (void)add_pair(all, pairs->items[i].key, pairs->items[i].value);
    }
}

/* A body at rest may be thrown as fast as whatever hits it. Returns whether that changes much. */
static bool raise_margins(sq_islands *all) {
    sq_candidate *candidates = all->candidates.items;
    for (uint32_t i = 0; i < all->candidate_pairs.count; i++) {
        const sq_body_pair pair = all->candidate_pairs.items[i];
        candidates[pair.a].raised = sq_max(candidates[pair.a].raised, candidates[pair.b].margin);
        candidates[pair.b].raised = sq_max(candidates[pair.b].raised, candidates[pair.a].margin);
    }
    bool changed = false;
    for (uint32_t i = 0; i < all->candidates.count; i++) {
        if (candidates[i].raised > candidates[i].margin + SQ_MARGIN_RAISE) {
            candidates[i].margin = candidates[i].raised;
            changed = true;
        }
    }
    return changed;
}

static void list_candidates(const sq_world *world, const sq_indices *fresh, sq_islands *all) {
    const float falling = sq_length(world->settings.gravity) * SQ_TICK_SECONDS;
    SQ_SET_COUNT_IN(world->heap, all->candidate_of, world->bodies.count);
    all->candidates.count = 0;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq_body *body = &world->bodies.items[i];
        const uint32_t place = all->candidates.count;
        all->candidate_of.items[i] = sq_is_asleep(body) ? SQ_NONE : place;
        if (!sq_is_asleep(body)) {
            const float speed = sq_min(
                sqrtf(world->kernels->top_speed(sq_velocities(world, body), body->particles.count)),
                SQ_MAX_SPEED);
            const sq_box bounds = sq_bounds(world, body);
            /* It may be thrown as far as anything goes in a tick, and then by the wall. */
            const float wall_speed =
                world->lively_walls.count > 0
                    ? sq_wall_speed_near(world, sq_box_grow(bounds, SQ_WALL_WATCH_RANGE),
                                         body->filter)
                    : 0.0f;
            SQ_PUSH_IN(
                world->heap, all->candidates,
                (sq_candidate){.sim = {.body = body,
                                       .bounds = bounds,
                                       .wall_speed = wall_speed,
                                       .speed = speed,
                                       .fresh = fresh->items[i] != 0},
                               .margin = body->geometry.skin + body->geometry.bead_radius +
                                         SQ_SPARE_MARGIN +
                                         sq_min(speed + falling + 2.0f * wall_speed, SQ_MAX_SPEED) *
                                             SQ_TICK_SECONDS,
                               .parent = place,
                               .first_link = SQ_NONE,
                               .first_joint = SQ_NONE});
        }
    }
}

void sq_run_broad_phase(const sq_world *world, const sq_indices *fresh, sq_islands *all) {
    list_candidates(world, fresh, all);
    pair_boxes(all);
    if (raise_margins(all)) {
        pair_boxes(all);
    }
}
