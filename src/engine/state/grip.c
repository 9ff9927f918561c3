/* What the hand takes hold of. */
#include "engine/state/grip.h"

#include "engine/state/geometry.h"
#include "engine/state/rigid_grip.h"
#include "engine/state/validate.h"

sq_vec2 sq_grip_point(const sq_world *world, const sq_vec2 *positions) {
    const sq_hand *hand = &world->hand;
    const sq_vec2 *own = positions + sq_find_body(world, hand->body)->particles.first;
    const sq_vec2 origin = own[hand->patch.items[0].particle];
    sq_vec2 sum = hand->offset;
    for (uint32_t i = 0; i < hand->patch.count; i++) {
        sum = sq_add_scaled(sum, sq_sub(own[hand->patch.items[i].particle], origin),
                            hand->patch.items[i].weight);
    }
    return sq_add(origin, sum);
}

static void grip_one(const sq_allocator *heap, sq_hand *hand, const sq_body *body,
                     uint32_t particle) {
    hand->body = body->id;
    hand->patch.count = 0;
    SQ_PUSH_IN(heap, hand->patch, (sq_grip){particle, 1.0f});
}

static void grip_nearest_pin(sq_world *world, const sq_body *body, float *nearest) {
    for (uint32_t i = 0; body->pin_count > 0 && i < body->particles.count; i++) {
        const float distance = sq_distance(sq_positions(world, body)[i], world->hand.cursor);
        if (sq_is_pinned(world, body->particles.first + i) && distance <= *nearest) {
            *nearest = distance;
            grip_one(world->heap, &world->hand, body, i);
        }
    }
}

static float patch_radius(const sq_world *world, const sq_body *body) {
    float nearest = INFINITY;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        if (!sq_is_pinned(world, body->particles.first + i)) {
            nearest =
                sq_min(nearest, sq_distance(sq_positions(world, body)[i], world->hand.cursor));
        }
    }
    return sq_max(SQ_PATCH_PAST_NEAREST * nearest,
                  body->closed ? SQ_PATCH_SHARE * sqrtf(body->geometry.rest_area) : SQ_OPEN_PATCH);
}

static void grip_soft(sq_world *world, const sq_body *body) {
    sq_hand *hand = &world->hand;
    const bool hollow =
        body->closed && body->edges.count == body->particles.count && body->cells.count == 0;
    const float radius = patch_radius(world, body);
    float total = 0.0f;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const float squared = sq_length_squared(sq_sub(sq_positions(world, body)[i], hand->cursor));
        const float inside = sq_max(1.0f - squared / (radius * radius), 0.0f);
        /* Weighted by the inverse square, the points of a circle average to the point grabbed. */
        const float weight = hollow
                                 ? 1.0f / (squared / body->geometry.rest_area + SQ_PATCH_SOFTENING)
                                 : inside * inside;
        if (weight > 0.0f && !sq_is_pinned(world, body->particles.first + i)) {
            SQ_PUSH_IN(world->heap, hand->patch, (sq_grip){i, weight});
            total += weight;
        }
    }
    for (uint32_t i = 0; i < hand->patch.count; i++) {
        hand->patch.items[i].weight /= total;
    }
}

static void grip_patch(sq_world *world, const sq_body *body) {
    if (body->kind == SQ_RIGID) {
        sq_grip_rigid(world, body, world->hand.cursor);
    } else {
        grip_soft(world, body);
    }
    world->hand.body = world->hand.patch.count > 0 ? body->id : (sq_body_id){0};
}

sq_body_id sq_hand_grab(sq_world *world, sq_vec2 point, float reach) {
    if (!sq_check_point(world, "point", point) || !sq_check_reach(world, reach)) {
        return (sq_body_id){0};
    }
    sq_hand *hand = &world->hand;
    sq_hand_release(world);
    sq_hand_move(world, point);
    float nearest = reach;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        grip_nearest_pin(world, &world->bodies.items[i], &nearest);
    }
    const sq_body *body = sq_find_body(world, sq_world_body_at(world, hand->cursor, reach));
    if (!hand->body.serial && body) {
        grip_patch(world, body);
    }
    if (hand->body.serial) {
        hand->offset = sq_sub(hand->cursor, sq_grip_point(world, world->particles.position));
    }
    return hand->body;
}

void sq_move_grip_to(sq_world *world, const sq_body *body, sq_vec2 point) {
    sq_hand *hand = &world->hand;
    const sq_vec2 cursor = hand->cursor;
    hand->patch.count = 0;
    hand->cursor = point;
    grip_patch(world, body);
    hand->cursor = cursor;
    hand->offset = sq_v(0.0f, 0.0f);
}

void sq_move_grip(sq_world *world, const sq_body *body, uint32_t particle) {
    if (sq_is_pinned(world, body->particles.first + particle)) {
        grip_one(world->heap, &world->hand, body, particle);
        world->hand.offset = sq_v(0.0f, 0.0f);
    } else {
        sq_move_grip_to(world, body, sq_positions(world, body)[particle]);
    }
}

void sq_hand_move(sq_world *world, sq_vec2 point) {
    if (sq_check_point(world, "point", point)) {
        world->hand.cursor = sq_v(sq_clamp(point.x, -SQ_MAX_WANDER, SQ_MAX_WANDER),
                                  sq_clamp(point.y, -SQ_MAX_WANDER, SQ_MAX_WANDER));
    }
}

void sq_hand_release(sq_world *world) {
    if (!world) {
        return;
    }
    sq_hand *hand = &world->hand;
    if (hand->body.serial) {
        const uint32_t particle =
            sq_find_body(world, hand->body)->particles.first + hand->patch.items[0].particle;
        if (sq_is_pinned(world, particle)) {
            world->particles.inverse_mass[particle] = 0.0f;
            world->particles.velocity[particle] = sq_v(0.0f, 0.0f);
        }
    }
    hand->body = (sq_body_id){0};
    hand->patch.count = 0;
    hand->offset = sq_v(0.0f, 0.0f);
}
