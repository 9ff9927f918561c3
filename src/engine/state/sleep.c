#include "engine/state/sleep.h"

#include "engine/state/anchors.h"
#include "engine/state/geometry.h"
#include "engine/state/validate.h"

void sq_world_wake(sq_world *world) {
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        sq_wake(world, &world->bodies.items[i]);
    }
}

bool sq_body_wake(sq_world *world, sq_body_id id) {
    sq_body *body = sq_require_body(world, id);
    if (body) {
        sq_wake(world, body);
    }
    return body != NULL;
}

bool sq_body_is_asleep(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_is_asleep(body);
}

void sq_wake_around(sq_world *world, sq_body *body) {
    const sq_box around = sq_box_grow(sq_bounds(world, body), SQ_EDIT_WAKE_RANGE);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq_body *other = &world->bodies.items[i];
        if (other->still_ticks > 0 && sq_box_overlaps(around, sq_bounds(world, other))) {
            sq_wake(world, other);
        }
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        const sq_link *link = &world->links.items[i];
        if (link->body_a.serial == body->id.serial || link->body_b.serial == body->id.serial) {
            sq_wake(world, sq_find_body(world, link->body_a));
            sq_wake(world, sq_find_body(world, link->body_b));
        }
    }
    for (uint32_t i = 0; i < world->joints.count; i++) {
        const sq_joint *joint = &world->joints.items[i];
        if (joint->def.body_a.serial && sq_joint_holds(joint, body->id)) {
            sq_wake(world, sq_find_body(world, joint->def.body_a));
            sq_wake(world, sq_find_body(world, joint->def.body_b));
        }
    }
    world->sleepers_current = false;
}
