#include "engine/rigid/rigid_impulses.h"

#define EACH_POINT(point, contact)                                                                 \
    for (sq_rigid_point *point = (contact)->points; point < (contact)->points + (contact)->count;  \
         point++)

float sq_rigid_contact_rate(const sq_machine *machine) {
    float rate = 0.0f;
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        EACH_POINT(point, &machine->contacts.items[i]) {
            rate = sq_max(rate, point->squared_frequency);
        }
    }
    return rate;
}

void sq_scale_rigid_contacts(const sq_machine *machine) {
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        EACH_POINT(point, &machine->contacts.items[i]) {
            point->impulse *= machine->island->substep;
            point->friction_impulse *= machine->island->substep;
        }
    }
}

static inline sq_vec2 relative_velocity(const sq_rigid_contact *contact, const sq_node *a,
                                        const sq_node *b, const sq_vec2 arms[2]) {
    return sq_sub(sq_sub(sq_node_velocity(b, arms[1]), sq_node_velocity(a, arms[0])),
                  contact->wall_velocity);
}

static inline void push_apart(sq_node *a, sq_node *b, const sq_vec2 arms[2], sq_vec2 impulse) {
    sq_push_node(a, sq_scale(impulse, -1.0f), -sq_cross(arms[0], impulse));
    sq_push_node(b, impulse, sq_cross(arms[1], impulse));
}

/* Two points that strike together do so as one between them, or a flat landing would spin. */
static bool bounce(const sq_machine *machine, sq_rigid_contact *contact) {
    sq_node *a = &machine->nodes.items[contact->nodes[0]];
    sq_node *b = &machine->nodes.items[contact->nodes[1]];
    sq_vec2 arms[2] = {{0.0f, 0.0f}, {0.0f, 0.0f}};
    float weight = 0.0f;
    EACH_POINT(point, contact) {
        const float closing = -sq_dot(relative_velocity(contact, a, b, point->arms), contact->normal);
        if (closing > SQ_MIN_RIGID_BOUNCE_SPEED && closing * machine->island->substep > point->spare) {
            weight += closing;
            arms[0] = sq_lerp(arms[0], point->arms[0], closing / weight);
            arms[1] = sq_lerp(arms[1], point->arms[1], closing / weight);
        }
    }
    if (weight == 0.0f) {
        return false;
    }
    const float closing = -sq_dot(relative_velocity(contact, a, b, arms), contact->normal);
    const float impulse = (1.0f + contact->bounce) * closing * sq_mass_along(a, b, arms, contact->normal);
    push_apart(a, b, arms, sq_scale(contact->normal, impulse));

    const sq_vec2 tangent = sq_left(contact->normal);
    const float grip = contact->friction * impulse;
    const float stopping = -sq_dot(relative_velocity(contact, a, b, arms), tangent) *
                           sq_mass_along(a, b, arms, tangent);
    push_apart(a, b, arms, sq_scale(tangent, sq_clamp(stopping, -grip, grip)));
    return true;
}

void sq_bounce_rigid_contacts(const sq_machine *machine) {
    bool struck = machine->bouncy;
    for (uint32_t round = 0; struck && round < SQ_BOUNCE_ROUNDS; round++) {
        struck = false;
        for (uint32_t i = 0; i < machine->contacts.count; i++) {
            sq_rigid_contact *contact = &machine->contacts.items[i];
            struck |= contact->bounce > 0.0f && bounce(machine, contact);
        }
    }
}

/* One with room to spare is speculative: it lets the gap close within the substep, and no more. */
void sq_warm_start_rigid_contacts(const sq_machine *machine) {
    const float substep = machine->island->substep;
    const float per_substep = 1.0f / substep;
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        sq_rigid_contact *contact = &machine->contacts.items[i];
        sq_node a = machine->nodes.items[contact->nodes[0]];
        sq_node b = machine->nodes.items[contact->nodes[1]];
        EACH_POINT(point, contact) {
            const bool apart = point->spare > 0.0f;
            point->kept = apart ? 1.0f : sq_soften(point->squared_frequency, SQ_CONTACT_RATE, substep).kept;
            point->least_speed = apart ? -point->spare * per_substep
                                       : sq_min(-point->spare * SQ_CONTACT_RATE, SQ_PUSH_OUT_SPEED);
            push_apart(&a, &b, point->arms,
                       sq_rotate(sq_v(point->impulse, point->friction_impulse), contact->normal));
        }
        contact->rolling_impulse = 0.0f;
        machine->nodes.items[contact->nodes[0]] = a;
        machine->nodes.items[contact->nodes[1]] = b;
    }
}

static void resist_rolling(sq_rigid_contact *contact, sq_node *a, sq_node *b) {
    const float inverse = a->inverse_inertia + b->inverse_inertia;
    const float most = contact->rolling_arm * contact->points[0].impulse;
    const float spin = b->spin - a->spin - (contact->wall ? contact->wall->motion.spin : 0.0f);
    const float before = contact->rolling_impulse;
    contact->rolling_impulse = inverse > 0.0f ? sq_clamp(before - spin / inverse, -most, most) : 0.0f;
    a->spin -= (contact->rolling_impulse - before) * a->inverse_inertia;
    b->spin += (contact->rolling_impulse - before) * b->inverse_inertia;
}

void sq_solve_rigid_contacts(const sq_machine *machine) {
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        sq_rigid_contact *contact = &machine->contacts.items[i];
        sq_node a = machine->nodes.items[contact->nodes[0]];
        sq_node b = machine->nodes.items[contact->nodes[1]];
        const sq_vec2 normal = contact->normal;
        EACH_POINT(point, contact) {
            const float parting = sq_dot(relative_velocity(contact, &a, &b, point->arms), normal);
            const float before = point->impulse;
            point->impulse = sq_max(point->kept * (before + (point->least_speed - parting) * point->normal_mass), 0.0f);
            push_apart(&a, &b, point->arms, sq_scale(normal, point->impulse - before));
        }
        EACH_POINT(point, contact) {
            const float slip = sq_cross(normal, relative_velocity(contact, &a, &b, point->arms));
            const float grip = contact->friction * point->impulse;
            const float before = point->friction_impulse;
            point->friction_impulse = sq_clamp(before - slip * point->friction_mass, -grip, grip);
            push_apart(&a, &b, point->arms, sq_scale(sq_left(normal), point->friction_impulse - before));
        }
        if (contact->rolling_arm > 0.0f) {
            resist_rolling(contact, &a, &b);
        }
        machine->nodes.items[contact->nodes[0]] = a;
        machine->nodes.items[contact->nodes[1]] = b;
    }
}
