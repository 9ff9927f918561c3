#include "engine/step/wetting.h"

#include "engine/liquid/flow.h"
#include "engine/state/geometry.h"
#include "engine/state/sleep.h"
#include "engine/state/wall_motion.h"

static float reach_of(const sq_liquid_state *liquid, sq_range group, float speed) {
    float spacing = 0.0f;
    for (uint32_t i = group.first; i < sq_end(group); i++) {
        spacing = sq_max(spacing, liquid->kinds[liquid->kind[i]].spacing);
    }
    return SQ_BOUNDARY_SEARCH * spacing + (speed + SQ_LIQUID_KICK) * SQ_TICK_SECONDS;
}

static void index_groups(const sq_world *world, sq_wetting *wetting) {
    const sq_liquid_state *liquid = &world->liquid;
    if (wetting->current) {
        return;
    }
    wetting->current = true;
    wetting->reaches.count = 0;
    sq_box_tree_clear(&wetting->tree);
    for (uint32_t i = 0; i < liquid->count; i += SQ_GROUP_PARTICLES) {
        const sq_range group = sq_group_at(i, (sq_range){0, liquid->count});
        const sq_liquid_extent extent =
            world->kernels->liquid->survey(liquid->motion + i, group.count);
        const float reach = reach_of(liquid, group, extent.top_speed);
        sq_box_tree_add(world->heap, &wetting->tree, sq_box_grow(extent.bounds, reach),
                        wetting->reaches.count);
        SQ_PUSH_IN(world->heap, wetting->reaches, reach);
    }
    sq_box_tree_build(world->heap, &wetting->tree);
}

static bool may_reach(const sq_world *world, sq_wetting *wetting, const sq_body *body, sq_box box) {
    if (!sq_filters_collide(body->filter, sq_default_filter())) {
        return false;
    }
    const sq_liquid_state *liquid = &world->liquid;
    index_groups(world, wetting);
    sq_box_tree_query(world->heap, &wetting->tree, box, &wetting->found);
    for (uint32_t i = 0; i < wetting->found.count; i++) {
        const uint32_t index = wetting->found.items[i];
        const sq_range group =
            sq_group_at(index * SQ_GROUP_PARTICLES, (sq_range){0, liquid->count});
        const sq_box range = sq_box_grow(box, wetting->reaches.items[index]);
        for (uint32_t k = group.first; k < sq_end(group); k++) {
            if (sq_box_contains(range, liquid->motion[k].position)) {
                return true;
            }
        }
    }
    return false;
}

void sq_find_wet_bodies(sq_world *world, sq_islands *all, sq_wetting *wetting) {
    sq_liquid_state *liquid = &world->liquid;
    for (uint32_t i = 0; liquid->count > 0 && i < all->candidates.count; i++) {
        sq_candidate *candidate = &all->candidates.items[i];
        candidate->sim.wet =
            may_reach(world, wetting, candidate->sim.body, sq_swept_box(candidate));
        if (candidate->sim.wet && !sq_liquid_is_awake(liquid)) {
            sq_wake_liquid(liquid);
        }
    }
    for (uint32_t i = 0; sq_liquid_is_awake(liquid) && i < world->bodies.count; i++) {
        sq_body *body = &world->bodies.items[i];
        if (sq_is_asleep(body) && may_reach(world, wetting, body, sq_bounds(world, body))) {
            sq_wake(world, body);
        }
    }
}

static bool is_stirred_by_wall(const sq_world *world, sq_wetting *wetting) {
    index_groups(world, wetting);
    for (uint32_t i = 0; i < wetting->tree.leaves.count; i++) {
        if (sq_wall_speed_near(world, wetting->tree.leaves.items[i].box, sq_default_filter()) >
            0.0f) {
            return true;
        }
    }
    return false;
}

void sq_prepare_liquid(sq_world *world, sq_wetting *wetting) {
    sq_liquid_state *liquid = &world->liquid;
    wetting->current = false;
    if (liquid->count > 0 && liquid->still_ticks > 0 &&
        (!world->settings.sleep ||
         (world->lively_walls.count > 0 && is_stirred_by_wall(world, wetting)))) {
        sq_wake_liquid(liquid);
    }
}

void sq_free_wetting(const sq_allocator *heap, sq_wetting *wetting) {
    sq_box_tree_free(heap, &wetting->tree);
    sq_free_in(heap, wetting->reaches.items);
    sq_free_in(heap, wetting->found.items);
}
