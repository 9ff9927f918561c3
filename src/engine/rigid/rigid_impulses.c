#include "engine/rigid/rigid_impulses.h"

float sq_rigid_contact_rate(const sq_machine *machine) {
    float rate = 0.0f;
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        rate = sq_max(rate, machine->contacts.items[i].squared_frequency);
    }
    return rate;
}

enum {
    COLORS = 32 /* a contact that fits none gets a block of its own */
};

static bool can_move(const sq_machine *machine, uint32_t node) {
    return machine->nodes.items[node].inverse_mass + machine->nodes.items[node].inverse_inertia >
           0.0f;
}

/* Those with walls have colours of their own, which come last. */
static uint32_t take_color(const sq_machine *machine, const sq_rigid_contact *contact) {
    uint32_t *taken[] = {&machine->owners.items[contact->nodes[0]].colors,
                         &machine->owners.items[contact->nodes[1]].colors};
    const uint32_t unused = ~(*taken[0] | *taken[1]) & (contact->wall ? 0xff000000u : 0x00ffffffu);
    for (uint32_t side = 0; side < 2; side++) {
        *taken[side] |= can_move(machine, contact->nodes[side]) ? unused & (0 - unused) : 0;
    }
    return unused ? (uint32_t)__builtin_ctz(unused) : COLORS;
}

static inline sq_vec2 wall_velocity_at(const sq_rigid_contact *contact, const sq_vec2 arms[2]) {
    return sq_add_scaled(contact->wall_velocity,
                         sq_left(sq_sub(arms[1], contact->points[0].arms[1])),
                         contact->wall ? contact->wall->motion.spin : 0.0f);
}

static void pack(const sq_machine *machine, const sq_rigid_contact *contact) {
    sq_rigid_block *block = &machine->blocks.items[contact->slot / SQ_BLOCK];
    const uint32_t lane = contact->slot % SQ_BLOCK;
    for (uint32_t side = 0; side < 2; side++) {
        block->nodes[side][lane] = contact->nodes[side];
        block->inverse_mass[side][lane] = machine->nodes.items[contact->nodes[side]].inverse_mass;
        block->inverse_inertia[side][lane] =
            machine->nodes.items[contact->nodes[side]].inverse_inertia;
    }
    block->normal_x[lane] = contact->normal.x;
    block->normal_y[lane] = contact->normal.y;
    block->friction[lane] = contact->friction;
    block->wall_slip[lane] = sq_cross(contact->normal, contact->wall_velocity);
    block->wall_spin[lane] = contact->wall ? contact->wall->motion.spin : 0.0f;
    block->rolling_arm[lane] = contact->rolling_arm;
    block->kept[lane] =
        sq_soften(contact->squared_frequency, SQ_CONTACT_RATE, machine->island->substep).kept;
    block->has_discs |= contact->rolling_arm > 0.0f;
    for (const sq_rigid_point *point = contact->points; point < contact->points + contact->count;
         point++) {
        sq_rigid_points *at = &block->points[point - contact->points];
        for (uint32_t side = 0; side < 2; side++) {
            at->normal_arms[side][lane] = sq_cross(point->arms[side], contact->normal);
            at->friction_arms[side][lane] = sq_dot(point->arms[side], contact->normal);
        }
        at->normal_mass[lane] = sq_inverse_or_zero(point->inverse_masses[0]);
        at->friction_mass[lane] = sq_inverse_or_zero(point->inverse_masses[1]);
        at->force[lane] = point->force;
        at->friction_force[lane] = point->friction_force;
        at->spare[lane] = point->spare;
        at->wall_parting[lane] = sq_dot(contact->normal, wall_velocity_at(contact, point->arms));
    }
}

void sq_pack_rigid_contacts(sq_machine *machine) {
    for (uint32_t node = 0; node < machine->first_patch; node++) {
        machine->owners.items[node].colors = 0;
    }
    uint32_t next[COLORS + 2] = {0};
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        const uint32_t color = machine->contacts.items[i].slot =
            take_color(machine, &machine->contacts.items[i]);
        next[color + 1] += color < COLORS ? 1 : SQ_BLOCK;
    }
    for (uint32_t color = 1; color < COLORS + 2; color++) {
        next[color] = next[color - 1] + (next[color] + SQ_BLOCK - 1) / SQ_BLOCK * SQ_BLOCK;
    }
    SQ_SET_COUNT_IN(machine->world->heap, machine->blocks, next[COLORS + 1] / SQ_BLOCK);
    memset(machine->blocks.items, 0, machine->blocks.count * sizeof *machine->blocks.items);
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        sq_rigid_contact *contact = &machine->contacts.items[i];
        const uint32_t color = contact->slot;
        contact->slot = next[color];
        next[color] += color < COLORS ? 1 : SQ_BLOCK;
        pack(machine, contact);
    }
}

void sq_unpack_rigid_contacts(const sq_machine *machine) {
    for (uint32_t i = 0; i < machine->contacts.count; i++) {
        sq_rigid_contact *contact = &machine->contacts.items[i];
        const uint32_t lane = contact->slot % SQ_BLOCK;
        for (sq_rigid_point *point = contact->points; point < contact->points + contact->count;
             point++) {
            const sq_rigid_points *at =
                &machine->blocks.items[contact->slot / SQ_BLOCK].points[point - contact->points];
            point->force = at->force[lane];
            point->friction_force = at->friction_force[lane];
            point->spare = at->spare[lane];
        }
    }
}

static inline sq_vec2 relative_velocity(const sq_rigid_contact *contact, const sq_machine_node *a,
                                        const sq_machine_node *b, const sq_vec2 arms[2]) {
    return sq_sub(sq_sub(sq_node_velocity(b, arms[1]), sq_node_velocity(a, arms[0])),
                  wall_velocity_at(contact, arms));
}

static inline void push_apart(sq_machine_node *a, sq_machine_node *b, const sq_vec2 arms[2],
                              sq_vec2 impulse) {
    sq_push_node(a, sq_scale(impulse, -1.0f), -sq_cross(arms[0], impulse));
    sq_push_node(b, impulse, sq_cross(arms[1], impulse));
}

/* Two points that strike together do so as one between them, or a flat landing would spin. */
static bool bounce(const sq_machine *machine, sq_rigid_contact *contact) {
    sq_machine_node *a = &machine->nodes.items[contact->nodes[0]];
    sq_machine_node *b = &machine->nodes.items[contact->nodes[1]];
    sq_vec2 arms[2] = {{0.0f, 0.0f}, {0.0f, 0.0f}};
    float weight = 0.0f;
    for (sq_rigid_point *point = contact->points; point < contact->points + contact->count;
         point++) {
        const float closing =
            -sq_dot(relative_velocity(contact, a, b, point->arms), contact->normal);
        if (closing > SQ_MIN_RIGID_BOUNCE_SPEED &&
            closing * machine->island->substep > point->spare) {
            weight += closing;
            arms[0] = sq_lerp(arms[0], point->arms[0], closing / weight);
            arms[1] = sq_lerp(arms[1], point->arms[1], closing / weight);
        }
    }
    if (weight == 0.0f) {
        return false;
    }
    const float closing = -sq_dot(relative_velocity(contact, a, b, arms), contact->normal);
    const float impulse = (1.0f + contact->bounce) * closing *
                          sq_inverse_or_zero(sq_inverse_mass_along(a, b, arms, contact->normal));
    push_apart(a, b, arms, sq_scale(contact->normal, impulse));

    const sq_vec2 tangent = sq_left(contact->normal);
    const float grip = contact->friction * impulse;
    const float stopping = -sq_dot(relative_velocity(contact, a, b, arms), tangent) *
                           sq_inverse_or_zero(sq_inverse_mass_along(a, b, arms, tangent));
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
