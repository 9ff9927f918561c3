#include "engine/state/validate.h"

sq_water_def sq_water_defaults(void) {
    return (sq_water_def){.box = {{-2.0f, 0.0f}, {2.0f, 2.0f}}, .density = 2.5f, .drag = 2.5f};
}

bool sq_water_exists(const sq_world *world, sq_water_id id) {
    return sq_find_handle(sq_all_waters(world), id.serial) != NULL;
}

uint32_t sq_world_water_count(const sq_world *world) {
    return sq_all_waters(world).count;
}

sq_water_id sq_world_water(const sq_world *world, uint32_t index) {
    return (sq_water_id){sq_serial_at(sq_all_waters(world), index)};
}

uint64_t sq_water_user_data(const sq_world *world, sq_water_id id) {
    return sq_get_user_data(world, sq_all_waters(world), id.serial);
}

bool sq_water_set_user_data(sq_world *world, sq_water_id id, uint64_t data) {
    return sq_set_user_data(world, sq_all_waters(world), id.serial, data);
}

static bool check_water(const sq_world *world, const sq_water_def *def) {
    return sq_check_given(world, "def", def) &&
           sq_check_vector(world, "box", def->box.min, SQ_MAX_COORDINATE) &&
           sq_check_vector(world, "box", def->box.max, SQ_MAX_COORDINATE) &&
           sq_check_number(world, "density", def->density, 0.0f, SQ_MAX_DENSITY) &&
           sq_check_number(world, "drag", def->drag, 0.0f, SQ_MAX_RATE) &&
           ((def->box.min.x < def->box.max.x && def->box.min.y < def->box.max.y) ||
            sq_refuse(world, "box: the first corner must be below and left of the second"));
}

sq_water_id sq_create_water(sq_world *world, const sq_water_def *def) {
    if (!check_water(world, def) ||
        (world->waters.count == SQ_MAX_WATERS &&
         !sq_refuse(world, "box: this passes the limit of %u waters", SQ_MAX_WATERS))) {
        return (sq_water_id){0};
    }
    const sq_water water = {sq_new_handle(world), def->box, def->density, def->drag};
    SQ_PUSH_IN(world->heap, world->waters, water);
    sq_world_wake(world);
    return (sq_water_id){water.handle.serial};
}

bool sq_add_water(sq_world *world, const sq_water_def *def) {
    return sq_create_water(world, def).serial != 0;
}

bool sq_remove_water(sq_world *world, sq_water_id id) {
    const sq_water *water = sq_require_handle(world, sq_all_waters(world), id.serial);
    if (water) {
        SQ_ERASE(world->waters, (uint32_t)(water - world->waters.items), 1);
        sq_world_wake(world);
    }
    return water != NULL;
}

sq_water_def sq_water_definition(const sq_world *world, sq_water_id id) {
    const sq_water *water = sq_require_handle(world, sq_all_waters(world), id.serial);
    return water ? (sq_water_def){.box = water->box, .density = water->density, .drag = water->drag}
                 : (sq_water_def){0};
}

bool sq_water_configure(sq_world *world, sq_water_id id, const sq_water_def *def) {
    sq_water *water = sq_require_handle(world, sq_all_waters(world), id.serial);
    if (!water || !check_water(world, def)) {
        return false;
    }
    *water = (sq_water){water->handle, def->box, def->density, def->drag};
    sq_world_wake(world);
    return true;
}
