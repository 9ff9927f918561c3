#include "play/steering.h"

#include "base/segment.h"
#include "engine/state/geometry.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"
#include "engine/state/walls.h"

#define STICKY_REACH 0.22f /* m */

enum {
    JUMP_TICKS = 45
};

static bool has_footing(const sq_world *world, const sq_body *body) {
    for (uint32_t i = 0; i < world->contact_cache.count; i++) {
        const sq_cached_contact *touch = &world->contact_cache.items[i];
        const bool by_subject = sq_range_has(
            touch->kind == SQ_CORNER_EDGE ? body->edges : body->particles, touch->subject);
        if (by_subject !=
            (touch->kind == SQ_PARTICLE_EDGE && sq_range_has(body->edges, touch->feature))) {
            return true;
        }
    }
    return false;
}

static void push_particle(sq_world *world, uint32_t particle, sq_vec2 change) {
    if (!sq_is_pinned(world, particle)) {
        world->particles.velocity[particle] =
            sq_shorten(sq_add(world->particles.velocity[particle], change), SQ_MAX_SPEED);
    }
}

static void cling(sq_world *world, const sq_body *body, float acceleration) {
    sq_indices segments = {0};
    sq_index_segments(world);
    sq_find_segments(world, sq_box_grow(sq_bounds(world, body), STICKY_REACH), body->filter,
                     &segments);
    for (uint32_t i = 0; i < body->geometry.outline_count; i++) {
        const uint32_t particle = sq_world_edge(world, body, i).a;
        sq_vec2 nearest = {STICKY_REACH, STICKY_REACH};
        for (uint32_t k = 0; k < segments.count; k++) {
            const sq_vec2 offset = sq_segment_offset(
                world->particles.position[particle], sq_wall_point_at(world, segments.items[k]),
                sq_wall_point_at(world, segments.items[k] + 1));
            nearest = sq_length_squared(offset) < sq_length_squared(nearest) ? offset : nearest;
        }
        if (sq_length(nearest) < STICKY_REACH) {
            push_particle(world, particle,
                          sq_scale(sq_unit_or(nearest, nearest), -acceleration * SQ_TICK_SECONDS));
        }
    }
    free(segments.items);
}

static void steer_body(sq_world *world, const sq_player *player, sq_body *body, bool jumps) {
    const sq_controls *controls = &player->controls;
    body->material.motor_speed = -controls->roll * player->speed;
    body->material.motor_torque = controls->roll != 0.0f ? player->torque : 0.0f;
    if (controls->roll != 0.0f || controls->stick || jumps) {
        sq_wake(world, body);
    }
    if (controls->puff != player->puffed && body->closed) {
        (void)sq_body_set_gas(
            world, body->id,
            sq_clamp(body->chamber.gas + (controls->puff ? player->puff : -player->puff), 0.0f,
                     SQ_MAX_STRENGTH));
    }
    if (controls->stick && player->stick > 0.0f) {
        cling(world, body, player->stick);
    }
    const sq_vec2 down = sq_unit_or(world->settings.gravity, sq_v(0.0f, -1.0f));
    for (uint32_t i = body->particles.first; jumps && i < sq_end(body->particles); i++) {
        push_particle(world, i, sq_scale(down, -player->jump));
    }
}

void sq_steer(sq_world *world, sq_player *player) {
    bool jumps = false;
    for (uint32_t i = 0; player->controls.jump && player->jump_wait == 0 && i < player->body_count;
         i++) {
        const sq_body *body = sq_find_body(world, player->bodies[i]);
        jumps = jumps || (body && has_footing(world, body));
    }
    for (uint32_t i = 0; i < player->body_count; i++) {
        sq_body *body = sq_find_body(world, player->bodies[i]);
        if (body) {
            steer_body(world, player, body, jumps);
        }
    }
    player->puffed = player->controls.puff;
    player->jump_wait = jumps ? JUMP_TICKS : player->jump_wait - (player->jump_wait > 0);
}
