#include "engine/state/pictures.h"

#include "engine/state/validate.h"

#include <string.h>

uint32_t sq_add_picture(sq_world *world, const uint8_t *bytes, uint32_t size) {
    return world ? sq_store_picture(world->heap, &world->pictures, &world->queries->error, bytes,
                                    size)
                 : 0;
}

uint32_t sq_world_picture_count(const sq_world *world) {
    return world ? world->pictures.count : 0;
}

static bool check_picture(const sq_world *world, uint32_t picture, uint32_t least) {
    return world && sq_check_count(world, "picture", picture, least, world->pictures.count);
}

sq_picture sq_world_picture(const sq_world *world, uint32_t picture) {
    return check_picture(world, picture, 1) ? world->pictures.items[picture - 1] : (sq_picture){0};
}

void sq_stretch_uvs(sq_world *world, const sq_body *body) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    const sq_box box = sq_box_of_points(shape, body->particles.count);
    const sq_vec2 size = sq_box_size(sq_box_grow(box, 1e-6f));
    for (uint32_t i = 0; i < body->particles.count; i++) {
        world->particles.uv[body->particles.first + i] =
            sq_v(size.x > 0.0f ? (shape[i].x - box.min.x) / size.x : 0.0f,
                 size.y > 0.0f ? (box.max.y - shape[i].y) / size.y : 0.0f);
    }
}

bool sq_body_set_picture(sq_world *world, sq_body_id id, uint32_t picture, const sq_vec2 *uvs) {
    sq_body *body = sq_require_body(world, id);
    if (!body || !check_picture(world, picture, 0) ||
        !sq_check_vectors(world, "uvs", uvs, body->particles.count, SQ_MAX_SIGHT)) {
        return false;
    }
    if (uvs) {
        memmove(world->particles.uv + body->particles.first, uvs,
                body->particles.count * sizeof *uvs);
    } else {
        sq_stretch_uvs(world, body);
    }
    body->tags.picture = picture;
    return true;
}
