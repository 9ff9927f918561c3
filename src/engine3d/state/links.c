#include "engine3d/state/changes.h"
#include "engine3d/state/defaults.h"
#include "engine3d/state/validate.h"

uint32_t sq3_world_link_count(const sq3_world *world) {
    return world ? world->links.count : 0;
}

sq_link_id sq3_world_link(const sq3_world *world, uint32_t index) {
    return (sq_link_id){world && index < world->links.count ? world->links.items[index].serial : 0};
}

static sq3_link *require_link(const sq3_world *world, sq_link_id id) {
    sq3_link *link = world ? sq3_find_link(world, id) : NULL;
    if (world && !link) {
        (void)sq_decline(world->error, "link: there is none with the id %u", id.serial);
    }
    return link;
}

static const sq3_body *require_end(const sq3_world *world, const char *field, sq_body_id id,
                                   uint32_t particle) {
    const sq3_body *body = sq3_find_body(world, id);
    if (!body) {
        (void)sq_decline(world->error, "%s: there is no such body", field);
        return NULL;
    }
    return sq_expect_particles(world->error, field, &particle, 1, body->particle_count) ? body
                                                                                        : NULL;
}

static bool resolve_link(const sq3_world *world, const sq3_link_def *def, sq3_link_def *resolved) {
    if (!sq3_check_given(world, "def", def)) {
        return false;
    }
    const sq3_spring_def *given = &def->spring;
    const sq3_body *a = require_end(world, "from", def->body_a, given->a);
    const sq3_body *b = a ? require_end(world, "to", def->body_b, given->b) : NULL;
    if (!b || !sq3_check_spring_values(world, given)) {
        return false;
    }
    if (a == b && given->a == given->b) {
        return sq_decline(world->error, "to: is the same particle as the other end");
    }
    const sq_body_def material =
        sq_link_material(given->stiffness, sq_min(a->masses[given->a], b->masses[given->b]));
    const float length = sq3_distance(a->positions[given->a], b->positions[given->b]);
    *resolved = (sq3_link_def){.body_a = def->body_a,
                               .body_b = def->body_b,
                               .spring = sq3_resolve_spring(given, length, &material)};
    return true;
}

static void retune_ends(const sq3_world *world, const sq3_link_def *link) {
    sq3_retune_body(world, sq3_find_body(world, link->body_a));
    sq3_retune_body(world, sq3_find_body(world, link->body_b));
}

sq_link_id sq3_add_link(sq3_world *world, const sq3_link_def *def) {
    sq3_link link = {0};
    if (!resolve_link(world, def, &link.def) || !sq3_check_room(world, "to", 0, 0, 1) ||
        !sq3_check_handle_left(world, "to")) {
        return (sq_link_id){0};
    }
    link.serial = ++world->last_handle_serial;
    SQ_PUSH_IN(sq3_heap(world), world->links, link);
    retune_ends(world, &link.def);
    return (sq_link_id){link.serial};
}

bool sq3_remove_link(sq3_world *world, sq_link_id id) {
    const sq3_link *link = require_link(world, id);
    if (link) {
        retune_ends(world, &link->def);
        SQ_ERASE(world->links, (uint32_t)(link - world->links.items), 1);
    }
    return link != NULL;
}

sq3_link_def sq3_link_definition(const sq3_world *world, sq_link_id id) {
    const sq3_link *link = require_link(world, id);
    return link ? link->def : (sq3_link_def){0};
}

bool sq3_link_configure(sq3_world *world, sq_link_id id, const sq3_link_def *def) {
    sq3_link *link = require_link(world, id);
    sq3_link_def changed = {0};
    if (!link || !resolve_link(world, def, &changed)) {
        return false;
    }
    retune_ends(world, &link->def);
    retune_ends(world, &changed);
    link->def = changed;
    return true;
}
