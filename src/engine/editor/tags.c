#include "engine/editor/tags.h"

static uint64_t *find_user_data(const sq_world *world, sq_item item) {
    switch (item.type) {
    case SQ_ITEM_BODY:
        return &sq_find_body(world, item.body)->tags.user_data;
    case SQ_ITEM_LINK:
        return &world->links.items[item.index].handle.user_data;
    case SQ_ITEM_WALL:
        return &world->walls.items[item.index].handle.user_data;
    case SQ_ITEM_WATER:
        return &world->waters.items[item.index].handle.user_data;
    case SQ_ITEM_SENSOR:
        return &world->sensors.items[item.index].handle.user_data;
    case SQ_ITEM_ATTRACTOR:
        return &world->attractors.items[item.index].handle.user_data;
    case SQ_ITEM_JOINT:
        return &world->joints.items[item.index].handle.user_data;
    case SQ_ITEM_TAP:
        return &world->taps.items[item.index].handle.user_data;
    case SQ_ITEM_DRAIN:
        return &world->drains.items[item.index].handle.user_data;
    default:
        return NULL;
    }
}

/* False if the item has no such half of a filter. */
static bool get_filter(const sq_world *world, sq_item item, sq_property half, sq_filter *filter) {
    if (item.type == SQ_ITEM_BODY) {
        *filter = sq_find_body(world, item.body)->filter;
    } else if (item.type == SQ_ITEM_WALL) {
        *filter = world->walls.items[item.index].filter;
    } else if (item.type == SQ_ITEM_SENSOR) {
        filter->mask = world->sensors.items[item.index].mask;
    } else if (item.type == SQ_ITEM_ATTRACTOR) {
        filter->mask = world->attractors.items[item.index].def.mask;
    }
    return item.type == SQ_ITEM_BODY || item.type == SQ_ITEM_WALL ||
           ((item.type == SQ_ITEM_SENSOR || item.type == SQ_ITEM_ATTRACTOR) && half == SQ_MASK);
}

static void set_filter(sq_world *world, sq_item item, sq_filter filter) {
    if (item.type == SQ_ITEM_BODY) {
        (void)sq_body_set_filter(world, item.body, filter);
    } else if (item.type == SQ_ITEM_WALL) {
        (void)sq_wall_set_filter(world, sq_world_wall(world, item.index), filter);
    } else if (item.type == SQ_ITEM_ATTRACTOR) {
        world->attractors.items[item.index].def.mask = filter.mask;
        sq_world_wake(world);
    } else {
        world->sensors.items[item.index].mask = filter.mask;
    }
}

/* Stand-ins for the tags that an item lacks, and a copy of its filter. */
typedef struct spare_tags {
    uint32_t color;
    uint64_t user_data;
    sq_filter filter;
} spare_tags;

/* Returns whether the item has the property. */
static bool find_tags(const sq_world *world, sq_item item, sq_property property, spare_tags *spare,
                      sq_tags *tags) {
    const bool filtered = get_filter(world, item, property, &spare->filter);
    uint64_t *data = find_user_data(world, item);
    *tags = (sq_tags){item.type == SQ_ITEM_BODY ? &sq_find_body(world, item.body)->tags.color
                                                : &spare->color,
                      data ? data : &spare->user_data, &spare->filter};
    if (property == SQ_COLOR) {
        return item.type == SQ_ITEM_BODY;
    }
    return property == SQ_USER_DATA ? data != NULL : filtered;
}

bool sq_get_tag(const sq_world *world, sq_item item, sq_property property, float *value) {
    spare_tags spare = {0};
    sq_tags tags;
    const bool found = find_tags(world, item, property, &spare, &tags);
    *value = sq_read_tag(tags, property);
    return found;
}

bool sq_set_tag(sq_world *world, sq_item item, sq_property property, float value) {
    spare_tags spare = {0};
    sq_tags tags;
    const bool found = find_tags(world, item, property, &spare, &tags);
    if (!sq_write_tag(&world->queries->error, tags, property, value)) {
        return false;
    }
    if (found && (property == SQ_CATEGORY || property == SQ_MASK)) {
        set_filter(world, item, spare.filter);
    }
    return true;
}
