#include "play/item.h"

#include "base/segment.h"
#include "engine/state/geometry.h"
#include "engine/state/walls.h"

bool sq_item_exists(const sq_world *world, sq_item item) {
    const sq_body *body = sq_find_body(world, item.body);
    const uint32_t counts[SQ_ITEM_TYPE_COUNT] = {[SQ_ITEM_WORLD] = 1,
                                                 [SQ_ITEM_BODY] = body != NULL,
                                                 [SQ_ITEM_PARTICLE] =
                                                     body ? body->particles.count : 0,
                                                 [SQ_ITEM_SPRING] = body ? body->springs.count : 0,
                                                 [SQ_ITEM_LINK] = world->links.count,
                                                 [SQ_ITEM_WALL] = world->walls.count,
                                                 [SQ_ITEM_WATER] = world->waters.count};
    return item.index < counts[item.type];
}

bool sq_same_item(sq_item a, sq_item b) {
    return a.type == b.type && a.body.serial == b.body.serial && a.index == b.index;
}

bool sq_items_include(const sq_items *items, sq_item item) {
    for (uint32_t i = 0; i < items->count; i++) {
        if (sq_same_item(items->items[i], item)) {
            return true;
        }
    }
    return false;
}

sq_spring sq_item_spring(const sq_world *world, sq_item item) {
    if (item.type == SQ_ITEM_LINK) {
        return sq_link_spring(world, &world->links.items[item.index]);
    }
    const sq_link within = {
        {0}, item.body, item.body, sq_springs(world, sq_find_body(world, item.body))[item.index]};
    return sq_link_spring(world, &within);
}

static sq_box wall_bounds(const sq_world *world, const sq_wall *wall) {
    sq_box box = wall->points.count > 0 ? sq_box_empty() : sq_box_around(wall->line_point, 0.0f);
    for (uint32_t i = wall->points.first; i < sq_end(wall->points); i++) {
        box = sq_box_with(box, sq_wall_point_at(world, i));
    }
    return box;
}

sq_box sq_item_bounds(const sq_world *world, sq_item item) {
    switch (item.type) {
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
        return wall_bounds(world, &world->walls.items[item.index]);
    case SQ_ITEM_WATER:
        return world->waters.items[item.index].box;
    default:
        return sq_box_empty();
    }
}

typedef struct search {
    const sq_world *world;
    sq_vec2 point;
    float nearest;
    sq_item found;
} search;

static float distance_to(const search *pick, sq_item item) {
    const sq_world *world = pick->world;
    if (item.type == SQ_ITEM_PARTICLE) {
        return sq_distance(pick->point, sq_body_position(world, item.body, item.index));
    }
    if (item.type == SQ_ITEM_WALL) {
        return sq_distance_to_wall(world, &world->walls.items[item.index], pick->point);
    }
    if (item.type == SQ_ITEM_WATER) {
        return sq_box_contains(world->waters.items[item.index].box, pick->point) ? 0.0f : INFINITY;
    }
    const sq_spring spring = sq_item_spring(world, item);
    return sq_segment_distance(pick->point, world->particles.position[spring.a],
                               world->particles.position[spring.b]);
}

static void try_all(search *pick, sq_item_type type, sq_body_id body) {
    for (sq_item item = {type, body, 0}; sq_item_exists(pick->world, item); item.index++) {
        const float distance = distance_to(pick, item);
        if (distance <= pick->nearest) {
            pick->nearest = distance;
            pick->found = item;
        }
    }
}

sq_item sq_pick_item(const sq_world *world, sq_item_type type, sq_vec2 point, float reach) {
    search pick = {world, point, reach, {SQ_ITEM_WORLD, {0}, 0}};
    if (type == SQ_ITEM_BODY) {
        const sq_body_id body = sq_world_body_at(world, point, reach);
        return body.serial ? (sq_item){type, body, 0} : pick.found;
    }
    for (uint32_t i = 0;
         (type == SQ_ITEM_PARTICLE || type == SQ_ITEM_SPRING) && i < world->bodies.count; i++) {
        if (sq_box_contains(sq_box_grow(sq_bounds(world, &world->bodies.items[i]), reach), point)) {
            try_all(&pick, type, world->bodies.items[i].id);
        }
    }
    if (type >= SQ_ITEM_SPRING) {
        try_all(&pick, type == SQ_ITEM_SPRING ? SQ_ITEM_LINK : type, (sq_body_id){0});
    }
    return pick.found;
}

sq_item sq_nearest_particle(const sq_world *world, const sq_body *body, sq_vec2 point) {
    search pick = {world, point, INFINITY, {SQ_ITEM_PARTICLE, body->id, 0}};
    try_all(&pick, SQ_ITEM_PARTICLE, body->id);
    return pick.found;
}
