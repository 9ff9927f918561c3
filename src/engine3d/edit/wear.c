#include "engine3d/edit/wear.h"

#include "common/material.h"
#include "engine3d/edit/tear.h"
#include "engine3d/state/derived.h"

static void let_yield(const sq3_world *world, sq3_body *body) {
    bool flowed = false;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        sq3_spring_def *spring = &body->springs.items[i];
        const float stretch =
            sq3_distance(body->positions[spring->a], body->positions[spring->b]) - spring->rest;
        const float elastic = body->yield * spring->rest;
        const float rest =
            sq_flowed_rest(spring->rest, stretch - sq_clamp(stretch, -elastic, elastic),
                           sq3_distance(body->shape[spring->a], body->shape[spring->b]));
        flowed |= rest != spring->rest;
        spring->rest = rest;
    }
    if (flowed) {
        sq3_drop_sim(world, body);
    }
}

void sq3_wear(sq3_world *world) {
    for (uint32_t i = world->links.count; i-- > 0;) {
        if (world->links.items[i].def.spring.tear > 0.0f) {
            sq3_tear_link(world, i);
        }
    }
    /* Backward, as pieces are added at the end and a body may vanish. */
    for (uint32_t i = world->bodies.count; i-- > 0;) {
        sq3_body *body = &world->bodies.items[i];
        if (body->progress.still_ticks >= SQ3_ASLEEP) {
            continue;
        }
        if (body->yield > 0.0f) {
            let_yield(world, body);
        }
        if (body->progress.unbroken_ticks > 0) {
            body->progress.unbroken_ticks--;
        } else if (body->can_tear) {
            sq3_tear_body(world, body);
        }
    }
}
