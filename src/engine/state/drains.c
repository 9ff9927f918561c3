#include "engine/state/validate.h"

sq_drain_def sq_drain_defaults(void) {
    return (sq_drain_def){.radius = 0.3f};
}

bool sq_drain_exists(const sq_world *world, sq_drain_id id) {
    return sq_find_handle(sq_all_drains(world), id.serial) != NULL;
}

uint32_t sq_world_drain_count(const sq_world *world) {
    return sq_all_drains(world).count;
}

sq_drain_id sq_world_drain(const sq_world *world, uint32_t index) {
    return (sq_drain_id){sq_serial_at(sq_all_drains(world), index)};
}

uint64_t sq_drain_user_data(const sq_world *world, sq_drain_id id) {
    return sq_get_user_data(world, sq_all_drains(world), id.serial);
}

bool sq_drain_set_user_data(sq_world *world, sq_drain_id id, uint64_t data) {
    return sq_set_user_data(world, sq_all_drains(world), id.serial, data);
}

static bool check_drain(const sq_world *world, const sq_drain_def *def) {
    return sq_check_given(world, "def", def) &&
           sq_check_vector(world, "at", def->position, SQ_MAX_COORDINATE) &&
           sq_check_number(world, "radius", def->radius, SQ_MIN_SIZE, SQ_MAX_SIZE);
}

sq_drain_id sq_create_drain(sq_world *world, const sq_drain_def *def) {
    if (!check_drain(world, def) ||
        (world->drains.count == SQ_MAX_DRAINS &&
         !sq_refuse(world, "at: this passes the limit of %u drains", SQ_MAX_DRAINS))) {
        return (sq_drain_id){0};
    }
    const sq_drain drain = {sq_new_handle(world), *def};
    SQ_PUSH_IN(world->heap, world->drains, drain);
    sq_wake_liquid(&world->liquid);
    return (sq_drain_id){drain.handle.serial};
}

bool sq_remove_drain(sq_world *world, sq_drain_id id) {
    const sq_drain *drain = sq_require_handle(world, sq_all_drains(world), id.serial);
    if (drain) {
        SQ_ERASE(world->drains, (uint32_t)(drain - world->drains.items), 1);
    }
    return drain != NULL;
}

sq_drain_def sq_drain_definition(const sq_world *world, sq_drain_id id) {
    const sq_drain *drain = sq_require_handle(world, sq_all_drains(world), id.serial);
    return drain ? drain->def : (sq_drain_def){0};
}

bool sq_drain_configure(sq_world *world, sq_drain_id id, const sq_drain_def *def) {
    sq_drain *drain = sq_require_handle(world, sq_all_drains(world), id.serial);
    if (!drain || !check_drain(world, def)) {
        return false;
    }
    drain->def = *def;
    sq_wake_liquid(&world->liquid);
    return true;
}
