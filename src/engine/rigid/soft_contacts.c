#include "engine/rigid/soft_contacts.h"

/* The soft side is one particle or two, with the weight of each; negative for those of an edge. */
typedef struct mixed_contact {
    sq_machine_node *node;
    sq_vec2 arm;
    float sign; /* of the rigid side: positive if it has the point */
    uint32_t particles[2];
    float weights[2];
} mixed_contact;

static mixed_contact take_sides(const sq_machine *machine, const sq_body_sim *rigid,
                                const sq_contact_block *it, uint32_t lane) {
    const sq_vec2 *position = machine->world->particles.position;
    const float along = it->along[lane];
    const bool has_point = sq_range_has(rigid->body->particles, it->point[lane]);
    const sq_vec2 at = has_point ? position[it->point[lane]]
                                 : sq_lerp(position[it->a[lane]], position[it->b[lane]], along);
    sq_machine_node *node = &machine->nodes.items[rigid->node];
    const sq_vec2 arm = sq_sub(at, machine->owners.items[rigid->node].frame.center);
    return has_point ? (mixed_contact){node,
                                       arm,
                                       1.0f,
                                       {it->a[lane], it->b[lane]},
                                       {along - 1.0f, -along}}
                     : (mixed_contact){
                           node, arm, -1.0f, {it->point[lane], it->point[lane]}, {1.0f, 0.0f}};
}

/* The impulse along the direction that would leave them parting at `wanted`. */
static float impulse_for(const sq_particles *all, const mixed_contact *it, sq_vec2 along,
                         float wanted) {
    const float moment = sq_cross(it->arm, along);
    float speed = it->sign * sq_dot(sq_node_velocity(it->node, it->arm), along);
    float inverse = it->node->inverse_mass + moment * moment * it->node->inverse_inertia;
    for (uint32_t i = 0; i < 2; i++) {
        speed += it->weights[i] * sq_dot(all->velocity[it->particles[i]], along);
        inverse += it->weights[i] * it->weights[i] * all->inverse_mass[it->particles[i]];
    }
    const float lever = SQ_MIN_LEVER * (sq_length_squared(it->arm) * it->node->inverse_inertia +
                                        sq_max(all->inverse_mass[it->particles[0]],
                                               all->inverse_mass[it->particles[1]]));
    return inverse > 0.0f ? (wanted - speed) / sq_max(inverse, lever) : 0.0f;
}

static void push(const sq_particles *all, const mixed_contact *it, sq_vec2 impulse) {
    sq_push_node(it->node, sq_scale(impulse, it->sign), it->sign * sq_cross(it->arm, impulse));
    for (uint32_t i = 0; i < 2; i++) {
        sq_vec2 *velocity = &all->velocity[it->particles[i]];
        *velocity =
            sq_add_scaled(*velocity, impulse, it->weights[i] * all->inverse_mass[it->particles[i]]);
    }
}

static void solve(const sq_machine *machine, const sq_body_sim *rigid, sq_contact_block *it,
                  uint32_t lane) {
    const sq_particles *all = &machine->world->particles;
    const mixed_contact sides = take_sides(machine, rigid, it, lane);
    const sq_vec2 normal = {it->normal_x[lane], it->normal_y[lane]};
    const sq_vec2 before = {it->normal_impulse[lane], it->friction_impulse[lane]};
    it->normal_impulse[lane] =
        sq_max(before.x + impulse_for(all, &sides, normal, it->velocity_bias[lane]), 0.0f);
    push(all, &sides, sq_scale(normal, it->normal_impulse[lane] - before.x));

    const float grip = it->friction[lane] * it->normal_impulse[lane];
    it->friction_impulse[lane] =
        sq_clamp(before.y + impulse_for(all, &sides, sq_left(normal), 0.0f), -grip, grip);
    push(all, &sides, sq_scale(sq_left(normal), it->friction_impulse[lane] - before.y));
}

void sq_solve_soft_contacts(const sq_machine *machine, const sq_contact_set *between_bodies) {
    const sq_island *island = machine->island;
    for (uint32_t color = 0; color < between_bodies->color_count; color++) {
        const sq_contact_color *run = &between_bodies->colors[color];
        for (uint32_t i = 0; i < run->lanes; i += sq_color_stride(color)) {
            sq_contact_block *block = &run->blocks.items[i / SQ_BLOCK];
            const uint32_t owner = block->owner[i % SQ_BLOCK];
            if (owner < island->body_count || block->mass[i % SQ_BLOCK] == 0.0f) {
                continue;
            }
            const sq_pair *pair = &island->pairs[owner - island->body_count];
            const sq_body_sim *rigid = pair->sims[!sq_is_rigid(pair->sims[0]->body)];
            if (sq_is_rigid(rigid->body)) {
                solve(machine, rigid, block, i % SQ_BLOCK);
            }
        }
    }
}
