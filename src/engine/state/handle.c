#include "engine/state/handle.h"

#include "base/sort.h"
#include "engine/state/validate.h"

#define LIST(array, name)                                                                          \
    (world ? (sq_handle_list){name, world->array.items, world->array.count,                        \
                              sizeof *world->array.items}                                          \
           : (sq_handle_list){name, NULL, 0, 0})

sq_handle_list sq_all_walls(const sq_world *world) {
    return LIST(walls, "wall");
}

sq_handle_list sq_all_waters(const sq_world *world) {
    return LIST(waters, "water");
}

sq_handle_list sq_all_links(const sq_world *world) {
    return LIST(links, "link");
}

sq_handle_list sq_all_joints(const sq_world *world) {
    return LIST(joints, "joint");
}

sq_handle_list sq_all_sensors(const sq_world *world) {
    return LIST(sensors, "sensor");
}

sq_handle_list sq_all_attractors(const sq_world *world) {
    return LIST(attractors, "attractor");
}

sq_handle_list sq_all_taps(const sq_world *world) {
    return LIST(taps, "tap");
}

sq_handle_list sq_all_drains(const sq_world *world) {
    return LIST(drains, "drain");
}

static sq_handle *handle_at(sq_handle_list all, uint32_t index) {
    return (void *)((char *)all.items + index * all.size);
}

sq_handle sq_new_handle(sq_world *world) {
    return (sq_handle){.serial = ++world->last_handle};
}

void *sq_find_handle(sq_handle_list all, uint32_t serial) {
    return sq_find_serial(all.items, all.count, all.size, serial);
}

void *sq_require_handle(const sq_world *world, sq_handle_list all, uint32_t serial) {
    void *found = sq_find_handle(all, serial);
    if (!found) {
        (void)sq_refuse(world, "%s: there is none with the id %u", all.name, serial);
    }
    return found;
}

uint32_t sq_serial_at(sq_handle_list all, uint32_t index) {
    return index < all.count ? handle_at(all, index)->serial : 0;
}

uint64_t sq_get_user_data(const sq_world *world, sq_handle_list all, uint32_t serial) {
    const sq_handle *handle = sq_require_handle(world, all, serial);
    return handle ? handle->user_data : 0;
}

bool sq_set_user_data(const sq_world *world, sq_handle_list all, uint32_t serial, uint64_t data) {
    sq_handle *handle = sq_require_handle(world, all, serial);
    if (handle) {
        handle->user_data = data;
    }
    return handle != NULL;
}
