#include "engine/state/validate.h"

sq_attractor_def sq_attractor_defaults(void) {
    return (sq_attractor_def){
        .strength = 30.0f, .falloff = 1.0f, .radius = 0.5f, .mask = SQ_ALL_CATEGORIES};
}

bool sq_attractor_exists(const sq_world *world, sq_attractor_id id) {
    return sq_find_handle(sq_all_attractors(world), id.serial) != NULL;
}

uint32_t sq_world_attractor_count(const sq_world *world) {
    return sq_all_attractors(world).count;
}

sq_attractor_id sq_world_attractor(const sq_world *world, uint32_t index) {
    return (sq_attractor_id){sq_serial_at(sq_all_attractors(world), index)};
}

uint64_t sq_attractor_user_data(const sq_world *world, sq_attractor_id id) {
    return sq_get_user_data(world, sq_all_attractors(world), id.serial);
}

bool sq_attractor_set_user_data(sq_world *world, sq_attractor_id id, uint64_t data) {
    return sq_set_user_data(world, sq_all_attractors(world), id.serial, data);
}

static bool check_mount(const sq_world *world, const sq_attractor_def *def) {
    const sq_body *body = def->body.serial ? sq_inspect_body(world, def->body) : NULL;
    return !def->body.serial ||
           (body && sq_check_index(world, "particle", def->particle, body->particles.count));
}

static bool check_attractor(const sq_world *world, const sq_attractor_def *def) {
    return sq_check_given(world, "def", def) &&
           sq_check_vector(world, "at", def->position, SQ_MAX_WANDER) &&
           sq_check_number(world, "strength", def->strength, -SQ_MAX_PULL, SQ_MAX_PULL) &&
           sq_check_number(world, "falloff", def->falloff, 0.0f, SQ_MAX_FALLOFF) &&
           sq_check_number(world, "radius", def->radius, 0.0f, SQ_MAX_SIZE) &&
           sq_check_number(world, "stiffness", def->stiffness, 0.0f, SQ_MAX_STRENGTH) &&
           sq_check_number(world, "damping", def->damping, 0.0f, SQ_MAX_STRENGTH) &&
           check_mount(world, def);
}

sq_attractor_id sq_create_attractor(sq_world *world, const sq_attractor_def *def) {
    if (!check_attractor(world, def) ||
        (world->attractors.count == SQ_MAX_ATTRACTORS &&
         !sq_refuse(world, "at: this passes the limit of %u attractors", SQ_MAX_ATTRACTORS))) {
        return (sq_attractor_id){0};
    }
    const sq_attractor attractor = {sq_new_handle(world), *def};
    SQ_PUSH_IN(world->heap, world->attractors, attractor);
    sq_world_wake(world);
    return (sq_attractor_id){attractor.handle.serial};
}

bool sq_remove_attractor(sq_world *world, sq_attractor_id id) {
    const sq_attractor *attractor = sq_require_handle(world, sq_all_attractors(world), id.serial);
    if (attractor) {
        SQ_ERASE(world->attractors, (uint32_t)(attractor - world->attractors.items), 1);
        sq_world_wake(world);
    }
    return attractor != NULL;
}

sq_attractor_def sq_attractor_definition(const sq_world *world, sq_attractor_id id) {
    const sq_attractor *attractor = sq_require_handle(world, sq_all_attractors(world), id.serial);
    sq_attractor_def def = attractor ? attractor->def : (sq_attractor_def){0};
    sq_place_attractor(world, &def);
    return def;
}

bool sq_attractor_configure(sq_world *world, sq_attractor_id id, const sq_attractor_def *def) {
    sq_attractor *attractor = sq_require_handle(world, sq_all_attractors(world), id.serial);
    if (!attractor || !check_attractor(world, def)) {
        return false;
    }
    attractor->def = *def;
    sq_world_wake(world);
    return true;
}
