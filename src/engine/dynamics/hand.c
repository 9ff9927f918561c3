#include "engine/dynamics/hand.h"

#include "engine/plumbing/vessels.h"
#include "engine/state/grip.h"

static bool holds_pin(const sq_world *world, const sq_body_sim *held) {
    return sq_is_pinned(world, held->body->particles.first + world->hand.patch.items[0].particle);
}

/* A held pin weighs as much as all that hangs on it, so walls can stop it like any particle. */
void sq_weigh_held_body(sq_world *world, sq_body_sim *held) {
    const sq_hand *hand = &world->hand;
    held->contents_mass = held->wet ? sq_contents_mass(world, held->body) : 0.0f;
    if (holds_pin(world, held)) {
        world->particles.inverse_mass[held->body->particles.first + hand->patch.items[0].particle] =
            1.0f / (held->linked_mass + held->contents_mass);
    }
}

void sq_prepare_hand(sq_world *world, sq_body_sim *held) {
    sq_hand *hand = &world->hand;
    const sq_vec2 offset = sq_scale(hand->offset, SQ_HAND_OFFSET_KEPT);
    hand->offset = sq_length_squared(offset) > SQ_MIN_OFFSET_SQUARED ? offset : sq_v(0.0f, 0.0f);
    sq_weigh_held_body(world, held);
}

/* A hard pull on the skin alone would tear it, so the liquid takes the excess. Returns the rest. */
static sq_vec2 cup_contents(sq_world *world, const sq_body_sim *held, sq_vec2 impulse,
                            float mass_seconds) {
    const sq_vec2 on_skin = sq_shorten(impulse, SQ_HAND_SKIN_FORCE * mass_seconds);
    if (!sq_equal(on_skin, impulse)) {
        sq_push_contents(world, held->body,
                         sq_scale(sq_sub(impulse, on_skin), 1.0f / held->contents_mass));
    }
    return on_skin;
}

void sq_pull_with_hand(sq_world *world, const sq_body_sim *held, float substep) {
    const sq_hand *hand = &world->hand;
    const float *inverse_mass = world->particles.inverse_mass + held->body->particles.first;
    sq_vec2 *velocity = sq_velocities(world, held->body);
    sq_vec2 patch_velocity = {0.0f, 0.0f};
    float patch_inverse_mass = 0.0f;
    for (uint32_t i = 0; i < hand->patch.count; i++) {
        const sq_grip grip = hand->patch.items[i];
        patch_velocity = sq_add_scaled(patch_velocity, velocity[grip.particle], grip.weight);
        patch_inverse_mass += grip.weight * grip.weight * inverse_mass[grip.particle];
    }
    const float mass =
        (held->linked_mass + held->contents_mass) * (holds_pin(world, held) ? 2.0f : 1.0f);
    const sq_vec2 stretch = sq_sub(hand->cursor, sq_grip_point(world, world->particles.position));
    const sq_vec2 wanted = sq_shorten(sq_scale(stretch, SQ_HAND_RATE), SQ_HAND_SPEED);
    /* The damper is implicit, as the patch may be far lighter than the load. */
    const float gain = SQ_HAND_DAMPING * mass * substep;
    const sq_vec2 unlimited =
        sq_scale(sq_sub(wanted, patch_velocity), gain / (1.0f + gain * patch_inverse_mass));
    const sq_vec2 whole = sq_shorten(unlimited, SQ_HAND_FORCE * mass * substep);
    const sq_vec2 impulse =
        held->contents_mass > 0.0f ? cup_contents(world, held, whole, mass * substep) : whole;
    for (uint32_t i = 0; i < hand->patch.count; i++) {
        const sq_grip grip = hand->patch.items[i];
        velocity[grip.particle] = sq_add_scaled(velocity[grip.particle], impulse,
                                                grip.weight * inverse_mass[grip.particle]);
    }
}
