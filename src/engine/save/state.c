#include "engine/state/sleep.h"
#include "engine/state/validate.h"

#include <float.h>
#include <string.h>

sq_body_state sq_body_get_state(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body) {
        return (sq_body_state){0};
    }
    const sq_body_recovery *recovery = &body->recovery;
    return (sq_body_state){.placed = recovery->placed,
                           .filled = body->chamber.filled,
                           .impact = body->impact,
                           .gas_stress = body->chamber.stress,
                           .still_ticks = body->still_ticks,
                           .tangled_ticks = recovery->tangled_ticks,
                           .shape_recovery_ticks = recovery->shape_ticks,
                           .slipping_ticks = recovery->slipping_ticks,
                           .unbroken_ticks = recovery->unbroken_ticks,
                           .flags = world->particles.flags + body->particles.first,
                           .forces = body->input.pushed
                                         ? world->particles.outside_force + body->particles.first
                                         : NULL,
                           .moving_pins = body->input.moving_pins};
}

static void set_vents(sq_world *world, sq_body *body, const uint8_t *given) {
    uint8_t *flags = world->particles.flags + body->particles.first;
    body->chamber.venting = false;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const bool vent = body->closed && body->kind != SQ_RIGID && given && (given[i] & SQ_VENT);
        flags[i] = (uint8_t)(vent ? flags[i] | SQ_VENT : flags[i] & ~SQ_VENT);
        body->chamber.venting |= vent;
    }
}

static bool check_impact(const sq_world *world, const sq_impact *impact) {
    return sq_check_number(world, "impact.bounce", impact->bounce, 0.0f, 1.0f) &&
           sq_check_number(world, "impact.speed", impact->speed, 0.0f, SQ_MAX_SPEED) &&
           sq_check_number(world, "impact.energy", impact->energy, -FLT_MAX, FLT_MAX) &&
           sq_check_vector(world, "impact.normal", impact->normal, 2.0f) &&
           sq_check_vector(world, "impact.center", impact->center, SQ_MAX_WANDER);
}

bool sq_body_set_state(sq_world *world, sq_body_id id, const sq_body_state *state) {
    sq_body *body = sq_require_body(world, id);
    if (!body || !sq_check_given(world, "state", state) ||
        !sq_check_number(world, "gas_stress", state->gas_stress, -SQ_MAX_STRENGTH,
                         SQ_MAX_STRENGTH) ||
        !check_impact(world, &state->impact) ||
        !sq_check_number(world, "filled", state->filled, 0.0f, 1.0f) ||
        !sq_check_count(world, "still_ticks", state->still_ticks, 0, SQ_ASLEEP) ||
        !sq_check_vectors(world, "forces", state->forces, body->particles.count, SQ_MAX_STRENGTH)) {
        return false;
    }
    body->recovery =
        (sq_body_recovery){state->placed, state->tangled_ticks, state->shape_recovery_ticks,
                           state->slipping_ticks, state->unbroken_ticks};
    body->input = (sq_body_input){state->forces != NULL, state->moving_pins};
    body->impact = state->impact.bounce > 0.0f ? state->impact : (sq_impact){0};
    body->chamber.filled = state->filled;
    body->chamber.stress = state->gas_stress;
    body->still_ticks = state->still_ticks;
    set_vents(world, body, state->flags);
    sq_review_vessel(world, id);
    if (state->forces) {
        memmove(world->particles.outside_force + body->particles.first, state->forces,
                body->particles.count * sizeof *state->forces);
    }
    world->tuned = world->sleepers_current = false;
    return true;
}

uint32_t sq_body_get_stresses(const sq_world *world, sq_body_id id, float *stresses,
                              uint32_t capacity) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body || !sq_check_array(world, "stresses", stresses, capacity)) {
        return 0;
    }
    for (uint32_t i = 0; i < body->springs.count && i < capacity; i++) {
        stresses[i] = sq_spring_stress(world, &sq_springs(world, body)[i]);
    }
    return body->springs.count;
}

bool sq_body_set_stresses(sq_world *world, sq_body_id id, const float *stresses, uint32_t count) {
    const sq_body *body = sq_require_body(world, id);
    bool sound = body &&
                 sq_check_count(world, "count", count, body->springs.count, body->springs.count) &&
                 sq_check_array(world, "stresses", stresses, count);
    for (uint32_t i = 0; sound && i < count; i++) {
        sound = sq_check_number(world, "", stresses[i], -SQ_MAX_STRENGTH, SQ_MAX_STRENGTH) ||
                sq_blame_item(world, "stresses", i);
    }
    for (uint32_t i = 0; sound && i < count; i++) {
        sq_spring *spring = &sq_springs(world, body)[i];
        uint32_t bits = 0;
        memcpy(&bits, &stresses[i], sizeof bits);
        bits &= SQ_STRESS_BITS;
        memcpy(&spring->stress, &bits, sizeof bits);
        spring->slot = SQ_NONE;
        world->tuned = false;
    }
    return sound;
}

sq_world_state sq_world_get_state(const sq_world *world) {
    if (!world) {
        return (sq_world_state){0};
    }
    const sq_hand *hand = &world->hand;
    return (sq_world_state){.last_serial = world->last_serial,
                            .gust_phase = world->gust_phase,
                            .moving_ticks = world->moving_ticks,
                            .cursor = hand->cursor,
                            .held = hand->body,
                            .grip_offset = hand->offset,
                            .grips = hand->patch.items,
                            .grip_count = hand->patch.count,
                            .contacts = world->contact_cache.items,
                            .contact_count = world->contact_cache.count,
                            .overlaps = world->overlaps.items,
                            .overlap_count = world->overlaps.count};
}

static bool check_hand(const sq_world *world, const sq_world_state *state) {
    if (!sq_check_vector(world, "cursor", state->cursor, SQ_MAX_WANDER) ||
        !sq_check_vector(world, "grip_offset", state->grip_offset, 3.0f * SQ_MAX_WANDER)) {
        return false;
    }
    if (!state->held.serial) {
        return sq_check_count(world, "grips", state->grip_count, 0, 0);
    }
    const sq_body *body = sq_require_body(world, state->held);
    bool sound = body &&
                 sq_check_count(world, "grips", state->grip_count, 1, body->particles.count) &&
                 sq_check_given(world, "grips", state->grips);
    for (uint32_t i = 0; sound && i < state->grip_count; i++) {
        sound =
            (sq_check_index(world, "particle", state->grips[i].particle, body->particles.count) &&
             sq_check_number(world, "weight", state->grips[i].weight, 0.0f, 1.0f)) ||
            sq_blame_item(world, "grips", i);
    }
    return sound;
}

static bool check_contacts(const sq_world *world, const sq_world_state *state) {
    bool sound = sq_check_count(world, "contacts", state->contact_count, 0, SQ_MAX_CONTACTS) &&
                 sq_check_array(world, "contacts", state->contacts, state->contact_count) &&
                 sq_check_count(world, "overlaps", state->overlap_count, 0, SQ_MAX_CONTACTS) &&
                 sq_check_array(world, "overlaps", state->overlaps, state->overlap_count);
    for (uint32_t i = 0; sound && i < state->contact_count; i++) {
        const sq_cached_contact *contact = &state->contacts[i];
        sound =
            (sq_check_count(world, "kind", contact->kind, SQ_PARTICLE_EDGE, SQ_CORNER_EDGE) &&
             sq_check_number(world, "normal_force", contact->normal_force, 0.0f, FLT_MAX) &&
             sq_check_number(world, "friction_force", contact->friction_force, -FLT_MAX, FLT_MAX) &&
             sq_check_vector(world, "normal", contact->normal, 2.0f)) ||
            sq_blame_item(world, "contacts", i);
    }
    for (uint32_t i = 0; sound && i < state->overlap_count; i++) {
        sound = (sq_require_body(world, state->overlaps[i].a) &&
                 sq_require_body(world, state->overlaps[i].b)) ||
                sq_blame_item(world, "overlaps", i);
    }
    return sound;
}

/* The items may be the array's own. */
#define REPLACE(array, given, given_count)                                                         \
    do {                                                                                           \
        void *copy = sq_duplicate_in(world->heap, given, given_count, SQ_ITEM_SIZE(array));        \
        sq_free_in(world->heap, (array).items);                                                    \
        (array).items = copy;                                                                      \
        (array).count = (array).capacity = (given_count);                                          \
    } while (0)

bool sq_world_set_state(sq_world *world, const sq_world_state *state) {
    if (!sq_check_given(world, "state", state) ||
        !sq_check_count(world, "last_serial", state->last_serial, world->last_serial,
                        SQ_MAX_SERIAL) ||
        !sq_check_number(world, "gust_phase", state->gust_phase, 0.0f, 1.0f) ||
        !check_hand(world, state) || !check_contacts(world, state)) {
        return false;
    }
    if (world->hand.body.serial != state->held.serial) {
        sq_hand_release(world);
    }
    world->last_serial = state->last_serial;
    world->gust_phase = state->gust_phase;
    world->moving_ticks = state->moving_ticks;
    world->hand.cursor = state->cursor;
    world->hand.body = state->held;
    world->hand.offset = state->grip_offset;
    REPLACE(world->hand.patch, state->grips, state->grip_count);
    REPLACE(world->contact_cache, state->contacts, state->contact_count);
    REPLACE(world->overlaps, state->overlaps, state->overlap_count);
    world->sleepers_current = false;
    return true;
}

bool sq_world_choose_next_id(sq_world *world, sq_body_id id) {
    if (!world || !sq_check_count(world, "id", id.serial, world->last_serial + 1, SQ_MAX_SERIAL)) {
        return false;
    }
    world->last_serial = id.serial - 1;
    return true;
}
