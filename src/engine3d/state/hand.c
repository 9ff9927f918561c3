#include "engine3d/state/hand.h"

#include "common/tolerances.h"
#include "engine3d/state/changes.h"
#include "engine3d/state/checks.h"
#include "engine3d/state/measures.h"

/* m within which a pin is taken in place of a nearer particle, so that it is easy to hit. */
#define PIN_REACH 0.08f

sq_vec3 sq3_grip_point(const sq3_hand *hand, const sq_vec3 *positions) {
    const sq_vec3 origin = positions[hand->grips.items[0].particle];
    sq_vec3 sum = hand->offset;
    for (uint32_t i = 0; i < hand->grips.count; i++) {
        const sq3_grip grip = hand->grips.items[i];
        sum = sq3_add_scaled(sum, sq3_sub(positions[grip.particle], origin), grip.weight);
    }
    return sq3_add(origin, sum);
}

void sq3_settle_grips(sq3_hand *hand, const sq3_body *body, sq_vec3 point) {
    float total = 0.0f;
    for (uint32_t i = 0; i < hand->grips.count; i++) {
        total += hand->grips.items[i].weight;
    }
    for (uint32_t i = 0; i < hand->grips.count; i++) {
        hand->grips.items[i].weight /= total;
    }
    hand->body = sq3_id_of(body);
    hand->offset = (sq_vec3){0};
    hand->offset = sq3_sub(point, sq3_grip_point(hand, body->positions));
}

/* SQ_NONE if none is within reach. */
static uint32_t nearest_pin(const sq3_body *body, sq_vec3 point, float reach) {
    uint32_t nearest = SQ_NONE;
    for (uint32_t i = 0; i < body->pins.count; i++) {
        const float distance = sq3_distance(body->positions[body->pins.items[i]], point);
        if (distance <= reach) {
            reach = distance;
            nearest = body->pins.items[i];
        }
    }
    return nearest;
}

static void grip_patch(sq3_world *world, const sq3_body *body, sq_vec3 point, float radius) {
    sq3_hand *hand = &world->hand;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const float share = sq3_distance(body->positions[i], point) / radius;
        const float inside = 1.0f - share * share;
        if (inside > 0.0f && !sq3_is_pinned(body, i)) {
            SQ_PUSH_IN(sq3_heap(world), hand->grips, (sq3_grip){i, inside * inside});
        }
    }
}

static float usual_patch_radius(const sq3_body *body) {
    const float size = sq3_box_longest_side(sq3_box_of_points(body->shape, body->particle_count));
    return sq_max(body->closed ? SQ_PATCH_SHARE * size : SQ_OPEN_PATCH,
                  body->faces.count > 0 ? SQ_PATCH_PAST_NEAREST * body->spacing : 0.0f);
}

void sq3_take_hold(sq3_world *world, const sq3_body *body, sq_vec3 point) {
    sq3_hand *hand = &world->hand;
    const float nearest = sq3_distance(body->positions[sq3_nearest_particle(body, point)], point);
    const uint32_t pin = nearest_pin(body, point, sq_max(nearest, PIN_REACH));
    hand->grips.count = 0;
    if (pin != SQ_NONE) {
        SQ_PUSH_IN(sq3_heap(world), hand->grips, (sq3_grip){pin, 1.0f});
    } else {
        grip_patch(world, body, point,
                   sq_max(SQ_PATCH_PAST_NEAREST * nearest, usual_patch_radius(body)));
    }
    sq3_settle_grips(hand, body, point);
}

bool sq3_hand_grab(sq3_world *world, sq_body_id id, sq_vec3 point) {
    sq3_body *body = sq3_require_body(world, id);
    if (!body || !sq3_check_vector(world, "point", point, SQ_MAX_SIGHT)) {
        return false;
    }
    sq3_hand_release(world);
    sq3_hand_move(world, point);
    sq3_take_hold(world, body, world->hand.cursor);
    sq3_wake(body);
    return true;
}

void sq3_hand_move(sq3_world *world, sq_vec3 point) {
    if (world && sq3_check_vector(world, "point", point, SQ_MAX_SIGHT)) {
        world->hand.cursor = sq3_v(sq_clamp(point.x, -SQ_MAX_WANDER, SQ_MAX_WANDER),
                                   sq_clamp(point.y, -SQ_MAX_WANDER, SQ_MAX_WANDER),
                                   sq_clamp(point.z, -SQ_MAX_WANDER, SQ_MAX_WANDER));
    }
}

void sq3_hand_release(sq3_world *world) {
    const sq3_body *body = world ? sq3_find_body(world, world->hand.body) : NULL;
    if (!body) {
        return;
    }
    sq3_hand *hand = &world->hand;
    if (sq3_is_pinned(body, hand->grips.items[0].particle)) {
        body->velocities[hand->grips.items[0].particle] = (sq_vec3){0};
    }
    hand->body = (sq_body_id){0};
    hand->grips.count = 0;
    hand->offset = (sq_vec3){0};
}
