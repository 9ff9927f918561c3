/* What a program attaches to a body: its data, its filter and its picture. */
#include "engine3d/state/changes.h"
#include "engine3d/state/checks.h"

uint64_t sq3_body_user_data(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body ? body->user_data : 0;
}

bool sq3_body_set_user_data(sq3_world *world, sq_body_id id, uint64_t data) {
    sq3_body *body = sq3_require_body(world, id);
    if (body) {
        body->user_data = data;
    }
    return body != NULL;
}

sq_filter sq3_body_filter(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body ? body->filter : (sq_filter){0};
}

bool sq3_body_set_filter(sq3_world *world, sq_body_id id, sq_filter filter) {
    sq3_body *body = sq3_require_body(world, id);
    if (body && (body->filter.category != filter.category || body->filter.mask != filter.mask)) {
        sq3_disturb_body(world, body);
        sq3_retune_body(world, body);
        body->filter = filter;
        body->progress.placed = false;
    }
    return body != NULL;
}

uint32_t sq3_add_picture(sq3_world *world, const uint8_t *bytes, uint32_t size) {
    return world ? sq_store_picture(sq3_heap(world), &world->pictures, world->error, bytes, size)
                 : 0;
}

uint32_t sq3_world_picture_count(const sq3_world *world) {
    return world ? world->pictures.count : 0;
}

sq_picture sq3_world_picture(const sq3_world *world, uint32_t picture) {
    return world && sq_expect_count(world->error, "picture", picture, 1, world->pictures.count)
               ? world->pictures.items[picture - 1]
               : (sq_picture){0};
}

bool sq3_body_set_picture(sq3_world *world, sq_body_id id, uint32_t picture) {
    sq3_body *body = sq3_require_body(world, id);
    if (!body || !sq_expect_count(world->error, "picture", picture, 0, world->pictures.count)) {
        return false;
    }
    body->picture = picture;
    return true;
}
