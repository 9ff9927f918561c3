/* The contact cache, in a program's terms. */
#include "base/segment.h"
#include "engine/state/rigid_motion.h"
#include "engine/state/validate.h"
#include "engine/state/walls.h"

static const sq_wall *find_wall(const sq_world *world, const sq_cached_contact *cached) {
    if (cached->kind == SQ_PARTICLE_LINE) {
        return cached->feature < world->walls.count ? &world->walls.items[cached->feature] : NULL;
    }
    const uint32_t ends = cached->kind == SQ_PARTICLE_SEGMENT ? 1 : 0;
    return (uint64_t)cached->feature + ends < world->wall_points.count
               ? sq_wall_of(world, cached->feature)
               : NULL;
}

static sq_vec2 offset_from_edge(const sq_world *world, const sq_body *body, uint32_t edge,
                                sq_vec2 point) {
    if (body->rigid.round) {
        return sq_sub(point, sq_rigid_frame(world, body).center);
    }
    const sq_edge ends = sq_world_edge(world, body, edge - body->edges.first);
    return sq_segment_offset(point, world->particles.position[ends.a],
                             world->particles.position[ends.b]);
}

/* A scene file keeps only the forces. `holder` has the edge, if there is one. */
static sq_vec2 find_normal(const sq_world *world, const sq_cached_contact *cached,
                           const sq_body *holder, sq_vec2 point) {
    switch (cached->kind) {
    case SQ_PARTICLE_EDGE:
        return offset_from_edge(world, holder, cached->feature, point);
    case SQ_CORNER_EDGE:
        return offset_from_edge(world, holder, cached->subject, point);
    case SQ_PARTICLE_SEGMENT:
        return sq_segment_offset(point, sq_wall_point_at(world, cached->feature),
                                 sq_wall_point_at(world, cached->feature + 1));
    default:
        return world->walls.items[cached->feature].unit_normal;
    }
}

/* For the body of its subject. False if it names nothing, as one from a file may. */
static bool describe(const sq_world *world, const sq_cached_contact *cached, sq_contact *contact) {
    const bool corner = cached->kind == SQ_CORNER_EDGE;
    const sq_body *body = sq_owner_of(world, cached->subject, corner);
    const sq_body *other =
        cached->kind == SQ_PARTICLE_EDGE ? sq_owner_of(world, cached->feature, true) : NULL;
    const sq_wall *wall = cached->kind == SQ_PARTICLE_EDGE ? NULL : find_wall(world, cached);
    if (!body || (!other && !wall)) {
        return false;
    }
    /* A disc is named by its first particle, wherever it touches. */
    const bool disc = !corner && body->rigid.round;
    const sq_vec2 point = corner ? sq_wall_point_at(world, cached->feature)
                          : disc ? sq_rigid_frame(world, body).center
                                 : world->particles.position[cached->subject];
    const sq_vec2 normal =
        sq_length_squared(cached->normal) > 0.0f
            ? cached->normal
            : sq_unit_or(find_normal(world, cached, other ? other : body, point), sq_v(0.0f, 1.0f));
    *contact =
        (sq_contact){.body = body->id,
                     .other = {other ? other->id.serial : 0},
                     .wall = {wall ? wall->handle.serial : 0},
                     .point = disc ? sq_add_scaled(point, normal, -body->rigid.reach) : point,
                     .normal = sq_scale(normal, corner ? -1.0f : 1.0f),
                     .force = cached->normal_force};
    return true;
}

uint32_t sq_body_contacts(const sq_world *world, sq_body_id id, sq_contact *contacts,
                          uint32_t capacity) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body || !sq_check_array(world, "contacts", contacts, capacity)) {
        return 0;
    }
    uint32_t count = 0;
    for (uint32_t i = 0; i < world->contact_cache.count; i++) {
        const sq_cached_contact *cached = &world->contact_cache.items[i];
        sq_contact contact;
        if (sq_is_subject(body, cached) != sq_is_feature(body, cached) &&
            describe(world, cached, &contact)) {
            if (contact.other.serial == id.serial) {
                contact.other = contact.body;
                contact.body = id;
                contact.normal = sq_scale(contact.normal, -1.0f);
            }
            SQ_OFFER(contacts, capacity, count, contact);
        }
    }
    return count;
}

uint32_t sq_world_contacts(const sq_world *world, sq_contact *contacts, uint32_t capacity) {
    if (!sq_check_array(world, "contacts", contacts, capacity)) {
        return 0;
    }
    uint32_t count = 0;
    for (uint32_t i = 0; i < world->contact_cache.count; i++) {
        sq_contact contact;
        if (describe(world, &world->contact_cache.items[i], &contact)) {
            SQ_OFFER(contacts, capacity, count, contact);
        }
    }
    return count;
}
