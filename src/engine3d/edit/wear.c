#include "engine3d/edit/wear.h"

#include "common/material.h"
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
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq3_body *body = &world->bodies.items[i];
        if (body->yield > 0.0f && body->progress.still_ticks < SQ3_ASLEEP) {
            let_yield(world, body);
        }
    }
}
