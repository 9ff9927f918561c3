/* Finding the item nearest to a point. */
#include "base/segment.h"
#include "engine/editor/items.h"
#include "engine/state/geometry.h"
#include "engine/state/walls.h"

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
        return sq_box_distance(world->waters.items[item.index].box, pick->point);
    }
    if (item.type == SQ_ITEM_SENSOR) {
        const sq_sensor *sensor = &world->sensors.items[item.index];
        return sq_max(sq_box_distance(sensor->box, pick->point) - sensor->radius, 0.0f);
    }
    if (item.type == SQ_ITEM_ATTRACTOR) {
        const sq_attractor_def *def = &world->attractors.items[item.index].def;
        return sq_distance(sq_attractor_position(world, def), pick->point);
    }
    if (item.type == SQ_ITEM_JOINT) {
        return sq_box_distance(sq_item_bounds(world, item), pick->point);
    }
    if (item.type == SQ_ITEM_TAP) {
        sq_vec2 mouth[2];
        sq_tap_mouth(&world->taps.items[item.index].def, mouth);
        return sq_segment_distance(pick->point, mouth[0], mouth[1]);
    }
    if (item.type == SQ_ITEM_DRAIN) {
        const sq_drain_def *def = &world->drains.items[item.index].def;
        return sq_max(sq_distance(def->position, pick->point) - def->radius, 0.0f);
    }
    if (item.type <= SQ_ITEM_BODY) {
        return item.type == SQ_ITEM_BODY
                   ? sq_distance_to_body(world, sq_find_body(world, item.body), pick->point)
                   : 0.0f;
    }
    const sq_spring spring = sq_item_spring(world, item);
    return sq_segment_distance(pick->point, world->particles.position[spring.a],
                               world->particles.position[spring.b]);
}

float sq_item_distance(const sq_world *world, sq_item item, sq_vec2 point) {
    return sq_require_item(world, item) && sq_check_point(world, "point", point)
               ? distance_to(&(search){.world = world, .point = point}, item)
               : INFINITY;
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
    /* Water is picked only from inside, or it would hide the walls that hold it. */
    search pick = {
        world, point, type == SQ_ITEM_WATER ? sq_min(reach, 0.0f) : reach, {SQ_ITEM_WORLD, {0}, 0}};
    if (!sq_check_point(world, "point", point) || !sq_check_reach(world, reach) ||
        !sq_check_index(world, "type", type, SQ_ITEM_TYPE_COUNT)) {
        return pick.found;
    }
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

sq_item sq_nearest_particle(const sq_world *world, sq_body_id id, sq_vec2 point) {
    search pick = {world, point, INFINITY, {SQ_ITEM_WORLD, {0}, 0}};
    if (sq_inspect_body(world, id) && sq_check_point(world, "point", point)) {
        try_all(&pick, SQ_ITEM_PARTICLE, id);
    }
    return pick.found;
}
