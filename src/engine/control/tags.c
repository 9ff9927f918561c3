/* What a program sorts its bodies by. */

#include "engine/state/validate.h"

uint64_t sq_body_user_data(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? body->tags.user_data : 0;
}

bool sq_body_set_user_data(sq_world *world, sq_body_id id, uint64_t data) {
    sq_body *body = sq_require_body(world, id);
    if (body) {
        body->tags.user_data = data;
    }
    return body != NULL;
}

sq_filter sq_body_filter(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? body->filter : (sq_filter){0};
}

bool sq_body_set_filter(sq_world *world, sq_body_id id, sq_filter filter) {
    sq_body *body = sq_require_body(world, id);
    if (body && !sq_same_filter(body->filter, filter)) {
        sq_disturb_body(world, body);
        body->filter = filter;
        sq_review_vessel(world, id);
    }
    return body != NULL;
}
