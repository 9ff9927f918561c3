#include "engine3d/editor/items.h"

#include "engine3d/state/storage.h"

bool sq3_item_exists(const sq3_world *world, sq_item item) {
    if (!world || item.type >= SQ_ITEM_TYPE_COUNT) {
        return false;
    }
    const sq3_body *body = sq3_find_body(world, item.body);
    const uint32_t counts[SQ_ITEM_TYPE_COUNT] = {[SQ_ITEM_WORLD] = 1,
                                                 [SQ_ITEM_BODY] = body != NULL,
                                                 [SQ_ITEM_PARTICLE] =
                                                     body ? body->particle_count : 0,
                                                 [SQ_ITEM_SPRING] = body ? body->springs.count : 0,
                                                 [SQ_ITEM_LINK] = world->links.count,
                                                 [SQ_ITEM_WALL] = world->walls.count};
    return item.index < counts[item.type];
}

bool sq3_require_item(const sq3_world *world, sq_item item) {
    return world && (sq3_item_exists(world, item) ||
                     sq_decline(world->error, "item: there is no such thing now"));
}

bool sq3_check_items(const sq3_world *world, const sq_item *items, uint32_t count) {
    bool sound = sq3_check_array(world, "items", items, count);
    for (uint32_t i = 0; sound && i < count; i++) {
        sound = sq3_item_exists(world, items[i]) ||
                sq_decline(world->error, "items[%u]: there is no such thing now", i);
    }
    return sound;
}

sq3_world *sq3_begin_edit(const sq3_world *world, uint32_t steps) {
    return steps > 1 ? sq3_world_copy(world) : NULL;
}

bool sq3_end_edit(sq3_world *world, sq3_world *before, bool done) {
    if (before && !done) {
        sq3_become(world, before);
    } else {
        sq3_world_destroy(before);
    }
    return done;
}
