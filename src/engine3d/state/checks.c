#include "engine3d/state/checks.h"

bool sq3_check_vector(const sq3_world *world, const char *field, sq_vec3 value, float largest) {
    return sq_expect_number(world->error, field, value.x, -largest, largest) &&
           sq_expect_number(world->error, field, value.y, -largest, largest) &&
           sq_expect_number(world->error, field, value.z, -largest, largest);
}

bool sq3_check_vectors(const sq3_world *world, const char *field, const sq_vec3 *values,
                       uint32_t count, float largest) {
    for (uint32_t i = 0; values && i < count; i++) {
        if (!sq3_check_vector(world, "", values[i], largest)) {
            return sq_blame(world->error, field, i);
        }
    }
    return true;
}

bool sq3_check_uvs(const sq3_world *world, const sq_vec2 *uvs, uint32_t count) {
    for (uint32_t i = 0; uvs && i < count; i++) {
        if (!sq3_check_vector(world, "", sq3_v(uvs[i].x, uvs[i].y, 0.0f), SQ_MAX_SIGHT)) {
            return sq_blame(world->error, "uvs", i);
        }
    }
    return true;
}

bool sq3_check_box(const sq3_world *world, const char *field, sq3_box box, float largest) {
    return sq3_check_vector(world, field, box.min, largest) &&
           sq3_check_vector(world, field, box.max, largest) &&
           ((box.min.x < box.max.x && box.min.y < box.max.y && box.min.z < box.max.z) ||
            sq_decline(world->error,
                       "%s: the first corner must be lower than the second on each axis", field));
}

bool sq3_check_triangles(const sq3_world *world, const char *field, const sq_triangle *triangles,
                         uint32_t count, uint32_t point_count) {
    if (!sq3_check_array(world, field, triangles, count)) {
        return false;
    }
    for (uint32_t i = 0; i < count; i++) {
        for (uint32_t k = 0; k < 3; k++) {
            if (triangles[i].corners[k] >= point_count) {
                return sq_decline(world->error,
                                  "%s[%u]: there is no point %u; there are %u, counted from 0",
                                  field, i, triangles[i].corners[k], point_count);
            }
        }
    }
    return true;
}

bool sq3_check_room(const sq3_world *world, const char *field, uint32_t bodies, uint64_t particles,
                    uint64_t springs) {
    sq_refusal *why = world->error;
    return sq_expect_room(why, field, "bodies", bodies, world->bodies.count, SQ3_MAX_BODIES) &&
           sq_expect_room(why, field, "ids", bodies, world->last_body_serial, SQ_MAX_SERIAL) &&
           sq_expect_room(why, field, "particles", particles, sq3_world_particle_count(world),
                          SQ_MAX_PARTICLES) &&
           sq_expect_room(why, field, "springs", springs, sq3_world_spring_count(world),
                          SQ_MAX_SPRINGS);
}

bool sq3_check_handle_left(const sq3_world *world, const char *field) {
    return sq_expect_room(world->error, field, "ids", 1, world->last_handle_serial, SQ_MAX_SERIAL);
}

sq3_body *sq3_require_body(const sq3_world *world, sq_body_id id) {
    sq3_body *body = world ? sq3_find_body(world, id) : NULL;
    if (world && !body) {
        (void)sq_decline(world->error, "body: there is none with the id %u", id.serial);
    }
    return body;
}

sq3_body *sq3_require_particle(const sq3_world *world, sq_body_id id, uint32_t particle) {
    sq3_body *body = sq3_require_body(world, id);
    return body && sq_expect_index(world->error, "particle", particle, body->particle_count) ? body
                                                                                             : NULL;
}

const sq3_body *sq3_inspect_body(const sq3_world *world, sq_body_id id) {
    const bool explained = id.serial == 0 && sq3_world_error(world)[0] != '\0';
    return explained ? NULL : sq3_require_body(world, id);
}
