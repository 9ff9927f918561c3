#include "engine3d/dynamics/hand.h"

#include "engine3d/tolerances.h"

static bool holds_pin(const sq3_hand *hand, const sq3_body *held) {
    return sq3_is_pinned(held, hand->grips.items[0].particle);
}

/* A held pin weighs as much as all that hangs on it, so walls can stop it like any particle. */
void sq3_prepare_hand(sq3_world *world) {
    sq3_hand *hand = &world->hand;
    const sq3_body *held = sq3_find_body(world, hand->body);
    if (!held) {
        return;
    }
    const sq_vec3 offset = sq3_scale(hand->offset, SQ_HAND_OFFSET_KEPT);
    hand->offset = sq3_dot(offset, offset) > SQ_MIN_OFFSET_SQUARED ? offset : (sq_vec3){0};
    if (holds_pin(hand, held)) {
        held->sim->collider.inverse_mass[hand->grips.items[0].particle] =
            1.0f / held->sim->linked_mass;
    }
}

void sq3_pull_with_hand(const sq3_step *step, const sq3_body *held) {
    const sq3_hand *hand = &step->world->hand;
    const sq3_collider *own = &held->sim->collider;
    const sq3_grip *end = hand->grips.items + hand->grips.count;
    sq_four stretch = {0};
    sq_four velocity = {0};
    float inverse_mass = 0.0f;
    for (const sq3_grip *grip = hand->grips.items; grip < end; grip++) {
        stretch += (sq3_pad(sq3_sub(hand->cursor, hand->offset)) - own->position[grip->particle]) *
                   grip->weight;
        velocity += own->velocity[grip->particle] * grip->weight;
        inverse_mass += grip->weight * grip->weight * own->inverse_mass[grip->particle];
    }
    const float mass = held->sim->linked_mass * (holds_pin(hand, held) ? 2.0f : 1.0f);
    const sq_vec3 wanted = sq3_limit(sq3_unpad(stretch * SQ_HAND_RATE), SQ_HAND_SPEED);
    /* The damper is implicit, as the patch may be far lighter than the load. */
    const float gain = SQ_HAND_DAMPING * mass * step->seconds;
    const sq_four unlimited = (sq3_pad(wanted) - velocity) * (gain / (1.0f + gain * inverse_mass));
    const sq_four impulse =
        sq3_pad(sq3_limit(sq3_unpad(unlimited), SQ_HAND_FORCE * mass * step->seconds));
    for (const sq3_grip *grip = hand->grips.items; grip < end; grip++) {
        own->velocity[grip->particle] +=
            impulse * (grip->weight * own->inverse_mass[grip->particle]);
    }
}
