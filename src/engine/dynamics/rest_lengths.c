#include "engine/dynamics/rest_lengths.h"

#include "base/portable.h"
#include "common/material.h"
#include "engine/state/sleep.h"

void sq_flex(sq_spring *spring) {
    const sq_muscle *muscle = &spring->muscle;
    spring->active_rest =
        muscle->swing > 0.0f ? spring->rest * (1.0f + muscle->swing * sq_direction(muscle->phase).y)
                             : spring->rest;
}

static void beat(sq_spring *spring) {
    if (spring->muscle.swing > 0.0f) {
        spring->muscle.phase += spring->muscle.rate * SQ_TICK_SECONDS;
        spring->muscle.phase -= floorf(spring->muscle.phase);
    }
    sq_flex(spring);
}

static void yield(const sq_world *world, const sq_body *body, sq_spring *spring) {
    const sq_vec2 *position = sq_positions(world, body);
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    const float stretch =
        sq_distance(position[spring->a], position[spring->b]) - spring->active_rest;
    const float elastic = body->material.yield * spring->rest;
    const float excess =
        stretch - sq_clamp(stretch, body->kind == SQ_CLOTH ? -INFINITY : -elastic, elastic);
    const float original = sq_distance(shape[spring->a], shape[spring->b]);
    spring->rest = sq_flowed_rest(spring->rest, excess, original);
}

void sq_change_rest_lengths(sq_world *world) {
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq_body *body = &world->bodies.items[i];
        for (uint32_t k = 0; (body->tuning.has_muscles || body->material.yield > 0.0f) &&
                             !sq_is_asleep(body) && k < body->springs.count;
             k++) {
            sq_spring *spring = &sq_springs(world, body)[k];
            if (body->material.yield > 0.0f) {
                yield(world, body, spring);
            }
            beat(spring);
            sq_spring_block *block = &world->spring_blocks.items[spring->slot / SQ_BLOCK];
            block->rest[spring->slot % SQ_BLOCK] = spring->active_rest;
            block->stiffening[spring->slot % SQ_BLOCK] = spring->stiffening * spring->rest;
        }
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        beat(&world->links.items[i].spring);
    }
}
