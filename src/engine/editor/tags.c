#include "engine/editor/tags.h"

#define EXACT_BITS 0xffffffu /* what a float holds exactly */
#define FILTER_BITS 0xffffu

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

bool sq_get_tag(const sq_world *world, sq_item item, sq_property property, float *value) {
    if (property == SQ_COLOR) {
        *value = item.type == SQ_ITEM_BODY
                     ? (float)(sq_find_body(world, item.body)->tags.color & EXACT_BITS)
                     : 0.0f;
        return item.type == SQ_ITEM_BODY;
    }
    if (property == SQ_USER_DATA) {
        const uint64_t *data = find_user_data(world, item);
        *value = data ? (float)*data : 0.0f;
        return data != NULL;
    }
    sq_filter filter = {0};
    const bool found = get_filter(world, item, property, &filter);
    *value = (float)((property == SQ_MASK ? filter.mask : filter.category) & FILTER_BITS);
    return found;
}

static void set_filter_half(sq_world *world, sq_item item, sq_property half, uint32_t bits) {
    sq_filter filter = {0};
    if (!get_filter(world, item, half, &filter)) {
        return;
    }
    uint32_t *changed = half == SQ_MASK ? &filter.mask : &filter.category;
    *changed = (*changed & ~FILTER_BITS) | bits;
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

bool sq_set_tag(sq_world *world, sq_item item, sq_property property, float value) {
    if (property == SQ_COLOR) {
        if (item.type == SQ_ITEM_BODY) {
            sq_find_body(world, item.body)->tags.color =
                0xff000000u | (uint32_t)sq_clamp(value, 0.0f, (float)EXACT_BITS);
        }
        return true;
    }
    if (!sq_check_number(world, "value", value, 0.0f,
                         property == SQ_USER_DATA ? (float)EXACT_BITS : (float)FILTER_BITS)) {
        return false;
    }
    if (property != SQ_USER_DATA) {
        set_filter_half(world, item, property, (uint32_t)value);
    } else if (find_user_data(world, item)) {
        *find_user_data(world, item) = (uint64_t)value;
    }
    return true;
}
