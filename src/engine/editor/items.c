#include "engine/editor/items.h"

#include "engine/state/geometry.h"
#include "engine/state/walls.h"

bool sq_item_exists(const sq_world *world, sq_item item) {
    if (!world || item.type >= SQ_ITEM_TYPE_COUNT) {
        return false;
    }
    const sq_body *body = sq_find_body(world, item.body);
    const uint32_t counts[SQ_ITEM_TYPE_COUNT] = {[SQ_ITEM_WORLD] = 1,
                                                 [SQ_ITEM_BODY] = body != NULL,
                                                 [SQ_ITEM_PARTICLE] =
                                                     body ? body->particles.count : 0,
                                                 [SQ_ITEM_SPRING] = body ? body->springs.count : 0,
                                                 [SQ_ITEM_LINK] = world->links.count,
                                                 [SQ_ITEM_WALL] = world->walls.count,
                                                 [SQ_ITEM_WATER] = world->waters.count,
                                                 [SQ_ITEM_SENSOR] = world->sensors.count,
                                                 [SQ_ITEM_ATTRACTOR] = world->attractors.count,
                                                 [SQ_ITEM_JOINT] = world->joints.count,
                                                 [SQ_ITEM_TAP] = world->taps.count,
                                                 [SQ_ITEM_DRAIN] = world->drains.count};
    return item.index < counts[item.type];
}

bool sq_require_item(const sq_world *world, sq_item item) {
    return sq_item_exists(world, item) || sq_refuse(world, "item: there is no such thing now");
}

bool sq_check_items(const sq_world *world, const sq_item *items, uint32_t count) {
    bool sound = sq_check_array(world, "items", items, count);
    for (uint32_t i = 0; sound && i < count; i++) {
        sound = sq_item_exists(world, items[i]) ||
                sq_refuse(world, "items[%u]: there is no such thing now", i);
    }
    return sound;
}

sq_world *sq_begin_edit(const sq_world *world, uint32_t steps) {
    return steps > 1 ? sq_world_copy(world) : NULL;
}

bool sq_end_edit(sq_world *world, sq_world *before, bool done) {
    if (before && !done) {
        sq_trade_worlds(world, before);
    }
    sq_world_destroy(before);
    return done;
}

sq_spring sq_item_spring(const sq_world *world, sq_item item) {
    if (item.type == SQ_ITEM_LINK) {
        return sq_link_spring(world, &world->links.items[item.index]);
    }
    const sq_link within = {
        {0}, item.body, item.body, sq_springs(world, sq_find_body(world, item.body))[item.index]};
    return sq_link_spring(world, &within);
}

sq_box sq_item_bounds(const sq_world *world, sq_item item) {
    switch (sq_require_item(world, item) ? item.type : SQ_ITEM_WORLD) {
    case SQ_ITEM_BODY:
        return sq_bounds(world, sq_find_body(world, item.body));
    case SQ_ITEM_PARTICLE:
        return sq_box_around(sq_body_position(world, item.body, item.index), 0.0f);
    case SQ_ITEM_SPRING:
    case SQ_ITEM_LINK: {
        const sq_spring spring = sq_item_spring(world, item);
        return sq_box_of(world->particles.position[spring.a], world->particles.position[spring.b]);
    }
    case SQ_ITEM_WALL:
        return sq_wall_bounds(world, &world->walls.items[item.index]);
    case SQ_ITEM_WATER:
        return world->waters.items[item.index].box;
    case SQ_ITEM_SENSOR:
        return sq_box_grow(world->sensors.items[item.index].box,
                           world->sensors.items[item.index].radius);
    case SQ_ITEM_ATTRACTOR: {
        const sq_attractor_def *def = &world->attractors.items[item.index].def;
        return sq_box_around(sq_attractor_position(world, def), def->radius);
    }
    case SQ_ITEM_JOINT:
        return sq_box_around(sq_joint_definition(world, sq_world_joint(world, item.index)).point,
                             0.0f);
    case SQ_ITEM_TAP: {
        sq_vec2 mouth[2];
        sq_tap_mouth(&world->taps.items[item.index].def, mouth);
        return sq_box_of(mouth[0], mouth[1]);
    }
    case SQ_ITEM_DRAIN: {
        const sq_drain_def *def = &world->drains.items[item.index].def;
        return sq_box_around(def->position, def->radius);
    }
    default:
        return sq_box_empty();
    }
}
