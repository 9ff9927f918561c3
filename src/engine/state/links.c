#include "engine/state/material.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

sq_link_def sq_link_defaults(void) {
    return (sq_link_def){.spring = sq_spring_defaults()};
}

static bool check_end(const sq_world *world, const char *field, sq_body_id id, uint32_t particle) {
    const sq_body *body = sq_find_body(world, id);
    if (!body) {
        return sq_refuse(world, "%s: there is no such body", field);
    }
    return particle < body->particles.count ||
           sq_refuse(world, "%s: there is no particle %u; they run from 0 to %u", field, particle,
                     body->particles.count - 1);
}

bool sq_link_exists(const sq_world *world, sq_link_id id) {
    return sq_find_handle(sq_all_links(world), id.serial) != NULL;
}

uint32_t sq_world_link_count(const sq_world *world) {
    return sq_all_links(world).count;
}

sq_link_id sq_world_link(const sq_world *world, uint32_t index) {
    return (sq_link_id){sq_serial_at(sq_all_links(world), index)};
}

uint64_t sq_link_user_data(const sq_world *world, sq_link_id id) {
    return sq_get_user_data(world, sq_all_links(world), id.serial);
}

bool sq_link_set_user_data(sq_world *world, sq_link_id id, uint64_t data) {
    return sq_set_user_data(world, sq_all_links(world), id.serial, data);
}

/* Fills in all but the handle. */
static bool resolve_link(const sq_world *world, const sq_link_def *def, sq_link *link) {
    if (!sq_check_given(world, "def", def) ||
        !check_end(world, "from", def->body_a, def->spring.a) ||
        !check_end(world, "to", def->body_b, def->spring.b) ||
        !sq_check_spring_values(world, &def->spring)) {
        return false;
    }
    const sq_spring_def *given = &def->spring;
    *link = (sq_link){link->handle, def->body_a, def->body_b, {.a = given->a, .b = given->b}};
    const sq_spring ends = sq_link_spring(world, link);
    if (ends.a == ends.b) {
        return sq_refuse(world, "to: is the same particle as the other end");
    }
    const sq_particles *all = &world->particles;
    const float mass = sq_min(all->mass[ends.a], all->mass[ends.b]);
    const sq_body_def material = sq_link_material(given->stiffness, mass);
    link->spring = sq_resolve_spring(
        given, sq_distance(all->position[ends.a], all->position[ends.b]), &material);
    return true;
}

static void note_change(sq_world *world, const sq_link *link) {
    sq_wake(world, sq_find_body(world, link->body_a));
    sq_wake(world, sq_find_body(world, link->body_b));
    world->tuned = false;
}

sq_link_id sq_create_link(sq_world *world, const sq_link_def *def) {
    sq_link link = {0};
    if (!resolve_link(world, def, &link) || !sq_check_room(world, "to", 0, 1)) {
        return (sq_link_id){0};
    }
    link.handle = sq_new_handle(world);
    SQ_PUSH_IN(world->heap, world->links, link);
    note_change(world, &link);
    return (sq_link_id){link.handle.serial};
}

bool sq_add_link(sq_world *world, const sq_link_def *def) {
    return sq_create_link(world, def).serial != 0;
}

bool sq_remove_link(sq_world *world, sq_link_id id) {
    const sq_link *link = sq_require_handle(world, sq_all_links(world), id.serial);
    if (link) {
        note_change(world, link);
        SQ_ERASE(world->links, (uint32_t)(link - world->links.items), 1);
    }
    return link != NULL;
}

sq_link_def sq_link_definition(const sq_world *world, sq_link_id id) {
    const sq_link *link = sq_require_handle(world, sq_all_links(world), id.serial);
    return link ? (sq_link_def){.body_a = link->body_a,
                                .body_b = link->body_b,
                                .spring = sq_spring_as_def(&link->spring)}
                : (sq_link_def){0};
}

bool sq_link_configure(sq_world *world, sq_link_id id, const sq_link_def *def) {
    sq_link *link = sq_require_handle(world, sq_all_links(world), id.serial);
    sq_link changed = link ? *link : (sq_link){0};
    if (!link || !resolve_link(world, def, &changed)) {
        return false;
    }
    note_change(world, link);
    note_change(world, &changed);
    *link = changed;
    return true;
}
