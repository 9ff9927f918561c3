#include "engine/state/sleep.h"

#include "engine/state/anchors.h"
#include "engine/state/geometry.h"
#include "engine/state/validate.h"

void sq_world_wake(sq_world *world) {
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        sq_wake(world, &world->bodies.items[i]);
    }
    if (world) {
        sq_wake_liquid(&world->liquid);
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

static void wake_bodies_in(sq_world *world, sq_box box) {
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq_body *body = &world->bodies.items[i];
        if (body->still_ticks > 0 && sq_box_overlaps(box, sq_bounds(world, body))) {
            sq_wake(world, body);
        }
    }
}

void sq_wake_bodies_near_liquid(sq_world *world, sq_box box) {
    wake_bodies_in(world,
                   sq_box_grow(box, sq_coarsest_spacing(&world->liquid) + SQ_EDIT_WAKE_RANGE));
}

/* A blocked tap sleeps with the liquid, so it counts as part of it. */
static void wake_liquid_near(sq_world *world, sq_box box) {
    sq_liquid_state *liquid = &world->liquid;
    const sq_box around = sq_box_grow(box, sq_coarsest_spacing(liquid));
    for (uint32_t i = 0; liquid->still_ticks > 0 && i < world->taps.count; i++) {
        if (sq_box_overlaps(around, sq_tap_reach(&world->taps.items[i].def))) {
            sq_wake_liquid(liquid);
        }
    }
    for (uint32_t i = 0; liquid->still_ticks > 0 && i < liquid->count; i++) {
        if (sq_box_contains(around, liquid->motion[i].position)) {
            sq_wake_liquid(liquid);
        }
    }
}

void sq_wake_around(sq_world *world, sq_body *body) {
    const sq_box around = sq_box_grow(sq_bounds(world, body), SQ_EDIT_WAKE_RANGE);
    wake_bodies_in(world, around);
    wake_liquid_near(world, around);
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
