#include "engine3d/state/changes.h"

#include "common/tolerances.h"
#include "engine3d/state/derived.h"
#include "engine3d/state/measures.h"

void sq3_world_wake(sq3_world *world) {
    for (uint32_t i = 0; world && i < world->bodies.count; i++) {
        sq3_wake(&world->bodies.items[i]);
    }
}

void sq3_retune_body(const sq3_world *world, sq3_body *body) {
    sq3_drop_sim(world, body);
    sq3_wake(body);
}

static void wake_around(sq3_world *world, const sq3_body *body) {
    const sq3_box around = sq3_box_grown(sq3_bounds(body), SQ_EDIT_WAKE_RANGE);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq3_body *other = &world->bodies.items[i];
        if (other->progress.still_ticks > 0 && sq3_boxes_overlap(around, sq3_bounds(other))) {
            sq3_wake(other);
        }
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        const sq3_link_def *link = &world->links.items[i].def;
        if (link->body_a.serial == body->serial || link->body_b.serial == body->serial) {
            sq3_retune_body(world, sq3_find_body(world, link->body_a));
            sq3_retune_body(world, sq3_find_body(world, link->body_b));
        }
    }
}

void sq3_forget_pairs(sq3_world *world, uint32_t serial) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < world->pairs.count; i++) {
        const sq3_pair_memory pair = world->pairs.items[i];
        if (pair.a != serial && pair.b != serial) {
            world->pairs.items[kept++] = pair;
        }
    }
    world->pairs.count = kept;
}

void sq3_disturb_body(sq3_world *world, sq3_body *body) {
    sq3_retune_body(world, body);
    wake_around(world, body);
    sq3_forget_pairs(world, body->serial);
    body->progress.impact = (sq3_impact){0};
}
