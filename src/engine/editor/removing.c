/* Taking things out, down to single particles and springs. */
#include "base/sort.h"
#include "engine/edit/cutting.h"
#include "engine/editor/items.h"
#include "engine/editor/wiring.h"

static uint32_t renumbered(uint32_t particle, uint32_t gone) {
    return particle - (particle > gone);
}

/* The boundary closes up over the gap, with a new spring if it is a skin. */
static void bridge_boundary(sq_draft *draft, uint32_t gone) {
    sq_edge *edges = draft->boundary.items;
    for (uint32_t out = 0; out < draft->boundary.count; out++) {
        for (uint32_t in = 0; edges[out].a == gone && in < draft->boundary.count; in++) {
            if (edges[in].b == gone) {
                edges[in].b = edges[out].b;
                sq_join_points(draft, edges[in].a, edges[in].b,
                               sq_distance(draft->points.items[edges[in].a].shape,
                                           draft->points.items[edges[in].b].shape));
                SQ_ERASE(draft->boundary, out, 1);
                return;
            }
        }
    }
}

static void take_out_point(sq_draft *draft, uint32_t gone) {
    bridge_boundary(draft, gone);
    draft->boundary.count = draft->boundary.count < 3 ? 0 : draft->boundary.count;
    for (uint32_t i = 0; i < draft->boundary.count; i++) {
        draft->boundary.items[i] = (sq_edge){renumbered(draft->boundary.items[i].a, gone),
                                             renumbered(draft->boundary.items[i].b, gone)};
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        sq_spring spring = draft->springs.items[i];
        const bool stays = spring.a != gone && spring.b != gone;
        spring.a = renumbered(spring.a, gone);
        spring.b = renumbered(spring.b, gone);
        draft->springs.items[kept] = spring;
        kept += stays ? 1 : 0;
    }
    draft->springs.count = kept;
    kept = 0;
    for (uint32_t i = 0; i < draft->cells.count; i += 3) {
        uint32_t *corners = draft->cells.items;
        const bool stays = corners[i] != gone && corners[i + 1] != gone && corners[i + 2] != gone;
        for (uint32_t k = 0; stays && k < 3; k++) {
            corners[kept++] = renumbered(corners[i + k], gone);
        }
    }
    draft->cells.count = kept;
    SQ_ERASE(draft->points, gone, 1);
}

static bool remove_particle(sq_world *world, sq_item item) {
    const sq_body *body = sq_find_body(world, item.body);
    if (body->particles.count == (body->kind == SQ_RIGID ? 3 : 1)) {
        sq_remove_body(world, item.body);
        return true;
    }
    sq_fragments fragments = sq_keep_whole(world, body);
    take_out_point(&fragments.pieces.items[0], item.index);
    fragments.pieces.items[0].traits.recovery.placed = false;
    if (body->kind == SQ_RIGID) {
        fragments.pieces.items[0].springs.count = 0;
        fragments.pieces.items[0].traits.rigid.round = false;
    }
    for (uint32_t i = item.index; i < body->particles.count; i++) {
        fragments.index_map[i] = (sq_mapped_index){i == item.index ? SQ_NONE : 0, i - 1};
    }
    return sq_replace_body(world, item.body, &fragments);
}

static bool remove_item(sq_world *world, sq_item item) {
    if (item.type == SQ_ITEM_BODY) {
        sq_remove_body(world, item.body);
    } else if (item.type == SQ_ITEM_SPRING) {
        sq_sever_springs(world, item.body, &(sq_indices){&item.index, 1, 1});
    } else if (item.type == SQ_ITEM_LINK) {
        (void)sq_remove_link(world, sq_world_link(world, item.index));
    } else if (item.type == SQ_ITEM_WALL) {
        (void)sq_remove_wall(world, sq_world_wall(world, item.index));
    } else if (item.type == SQ_ITEM_WATER) {
        (void)sq_remove_water(world, sq_world_water(world, item.index));
    } else if (item.type == SQ_ITEM_SENSOR) {
        (void)sq_remove_sensor(world, sq_world_sensor(world, item.index));
    } else if (item.type == SQ_ITEM_ATTRACTOR) {
        (void)sq_remove_attractor(world, sq_world_attractor(world, item.index));
    } else if (item.type == SQ_ITEM_JOINT) {
        (void)sq_remove_joint(world, sq_world_joint(world, item.index));
    } else if (item.type == SQ_ITEM_TAP) {
        (void)sq_remove_tap(world, sq_world_tap(world, item.index));
    } else if (item.type == SQ_ITEM_DRAIN) {
        (void)sq_remove_drain(world, sq_world_drain(world, item.index));
    }
    return item.type != SQ_ITEM_PARTICLE || remove_particle(world, item);
}

/* Parts before wholes and high indices before low, so that one removal does not renumber the next.
 */
static int compare_for_removal(const void *left, const void *right) {
    const sq_item *a = left;
    const sq_item *b = right;
    const uint32_t keys[2][3] = {{a->type, a->index, a->body.serial},
                                 {b->type, b->index, b->body.serial}};
    for (uint32_t i = 0; i < 3; i++) {
        if (keys[0][i] != keys[1][i]) {
            return keys[0][i] > keys[1][i] ? -1 : 1;
        }
    }
    return 0;
}

bool sq_remove_items(sq_world *world, const sq_item *items, uint32_t count) {
    if (!sq_check_items(world, items, count)) {
        return false;
    }
    sq_item *sorted = sq_duplicate_in(world->heap, items, count, sizeof *items);
    sq_heapsort(sorted, count, sizeof *sorted, compare_for_removal);
    sq_world *before = sq_begin_edit(world, count);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        const bool repeated = i > 0 && compare_for_removal(&sorted[i], &sorted[i - 1]) == 0;
        done = repeated || !sq_item_exists(world, sorted[i]) || remove_item(world, sorted[i]);
    }
    sq_free_in(world->heap, sorted);
    return sq_end_edit(world, before, done);
}
