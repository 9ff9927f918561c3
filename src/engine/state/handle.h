/* How walls, waters, links, joints, sensors, attractors, taps and drains are named. Each lives in
 * an array by rising serial, in a struct that starts with its handle. */
#pragma once

#include "base/array.h"

typedef struct sq_handle {
    uint32_t serial;
    uint64_t user_data;
} sq_handle;

typedef struct sq_handle_list {
    const char *name; /* of the kind, for messages */
    void *items;
    uint32_t count;
    size_t size;
} sq_handle_list;

/* Each is empty if there is no world. */
sq_handle_list sq_all_walls(const sq_world *world);
sq_handle_list sq_all_waters(const sq_world *world);
sq_handle_list sq_all_links(const sq_world *world);
sq_handle_list sq_all_joints(const sq_world *world);
sq_handle_list sq_all_sensors(const sq_world *world);
sq_handle_list sq_all_attractors(const sq_world *world);
sq_handle_list sq_all_taps(const sq_world *world);
sq_handle_list sq_all_drains(const sq_world *world);

sq_handle sq_new_handle(sq_world *world);

/* Each returns the whole struct, or NULL. The second says why. */
void *sq_find_handle(sq_handle_list all, uint32_t serial);
void *sq_require_handle(const sq_world *world, sq_handle_list all, uint32_t serial);

/* 0 past the end. */
uint32_t sq_serial_at(sq_handle_list all, uint32_t index);

uint64_t sq_get_user_data(const sq_world *world, sq_handle_list all, uint32_t serial);
bool sq_set_user_data(const sq_world *world, sq_handle_list all, uint32_t serial, uint64_t data);
