#include "engine3d/contact/impulses.h"

static void push(const sq3_constraint *it, sq_four impulse) {
    for (uint32_t i = 0; i < it->count; i++) {
        *it->velocity[i] += impulse * it->response[i];
    }
}

void sq3_warm_start(const sq3_pair *pair) {
    for (uint32_t i = 0; i < pair->constraints.count; i++) {
        const sq3_constraint *it = &pair->constraints.items[i];
        if (it->impulse > 0.0f) {
            push(it, it->normal * it->impulse + it->friction);
        }
    }
}

/* Particles do not turn, so a contact's mass is the same in every direction, and one step finds
 * both the impulse that keeps the gap and the one that stops the sliding. */
static void solve(sq3_constraint *it, float coefficient) {
    sq_four velocity = {0};
    for (uint32_t i = 0; i < it->count; i++) {
        velocity += *it->velocity[i] * it->weight[i];
    }
    const float parting = sq3_padded_dot(velocity, it->normal);
    const float impulse = sq_max(it->impulse + (it->least_speed - parting) * it->mass, 0.0f);
    if (impulse == 0.0f && it->impulse == 0.0f) {
        return;
    }
    sq_four friction = it->friction - (velocity - it->normal * parting) * it->mass;
    const float grip = coefficient * impulse;
    const float wanted = sq3_padded_dot(friction, friction);
    if (wanted > grip * grip) {
        friction *= grip / sqrtf(wanted);
    }
    push(it, it->normal * (impulse - it->impulse) + (friction - it->friction));
    it->impulse = impulse;
    it->friction = friction;
}

void sq3_solve_contacts(const sq3_pair *pair) {
    for (uint32_t i = 0; i < pair->constraints.count; i++) {
        solve(&pair->constraints.items[i], pair->friction);
    }
}

void sq3_add_up_load(sq3_pair *pair) {
    sq3_load load = pair->load;
    for (uint32_t i = 0; i < pair->constraints.count; i++) {
        const sq3_constraint *it = &pair->constraints.items[i];
        load.impulse += it->normal * it->impulse;
        load.moment += sq3_pad(it->point) * it->impulse;
        load.total += it->impulse;
    }
    pair->load = load;
}
