#include "engine/rigid/nodes.h"

#include "base/portable.h"
#include "engine/state/geometry.h"
#include "engine/state/wall_motion.h"

static uint32_t add_node(sq_machine *machine, sq_machine_node node, sq_node_owner owner) {
    SQ_PUSH_IN(machine->world->heap, machine->nodes, node);
    SQ_PUSH_IN(machine->world->heap, machine->owners, owner);
    return machine->nodes.count - 1;
}

uint32_t sq_add_world_node(sq_machine *machine) {
    return add_node(machine, (sq_machine_node){0}, (sq_node_owner){.frame.rotation = {1.0f, 0.0f}});
}

/* A pin that the hand holds is free. */
static void fasten_at_pins(const sq_world *world, const sq_body *body, sq_frame *frame,
                           sq_machine_node *node) {
    const sq_particles *all = &world->particles;
    const sq_frame loose = *frame;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (all->inverse_mass[i] > 0.0f) {
            continue;
        }
        const float arm = sq_length_squared(sq_sub(all->position[i], loose.center));
        node->inverse_inertia =
            node->inverse_mass > 0.0f ? 1.0f / (loose.inertia + loose.mass * arm) : 0.0f;
        node->inverse_mass = 0.0f;
        node->velocity = body->input.moving_pins ? all->velocity[i] : sq_v(0.0f, 0.0f);
        node->spin = node->inverse_inertia > 0.0f ? node->spin : 0.0f;
        frame->origin = all->shape[i];
        frame->center = all->position[i];
    }
}

void sq_give_corner_velocities(const sq_machine *machine, uint32_t index) {
    sq_node_owner *owner = &machine->owners.items[index];
    owner->frame.velocity = machine->nodes.items[index].velocity;
    owner->frame.spin = machine->nodes.items[index].spin;
    sq_set_corner_velocities(machine->world, owner->sim->body, &owner->frame);
}

uint32_t sq_add_rigid_node(sq_machine *machine, sq_body_sim *sim) {
    const sq_world *world = machine->world;
    const sq_body *body = sim->body;
    sq_frame frame =
        sq_fit_rigid(world, body, sq_positions(world, body), sq_velocities(world, body));
    sq_machine_node node = {.velocity = frame.velocity,
                            .spin = frame.spin,
                            .inverse_mass = 1.0f / frame.mass,
                            .inverse_inertia = 1.0f / frame.inertia};
    if (body->pin_count > 0) {
        fasten_at_pins(world, body, &frame, &node);
    }
    const bool coupled = world->hand.body.serial == body->id.serial;
    const uint32_t index = add_node(machine, node, (sq_node_owner){sim, frame, .coupled = coupled});
    return index;
}

static uint32_t particle_of(const sq_machine *machine, const sq_node_owner *owner, uint32_t k) {
    return owner->sim->body->particles.first + machine->patches.items[owner->patch.first + k];
}

/* One with a pin in it does not yield. Those that overlap are solved without seeing each other, so
 * each has only its share of the mass. */
static void fit_patch(const sq_machine *machine, uint32_t index) {
    const sq_world *world = machine->world;
    sq_node_owner *owner = &machine->owners.items[index];
    const sq_body *body = owner->sim->body;
    const sq_frame frame = owner->frame =
        sq_fit_patch(world, body, machine->patches.items + owner->patch.first, owner->patch.count,
                     sq_positions(world, body), sq_velocities(world, body));
    float give = owner->sharing;
    for (uint32_t k = 0; body->pin_count > 0 && k < owner->patch.count; k++) {
        give = world->particles.inverse_mass[particle_of(machine, owner, k)] > 0.0f ? give : 0.0f;
    }
    machine->nodes.items[index] =
        (sq_machine_node){.velocity = frame.velocity,
                          .spin = frame.spin,
                          .inverse_mass = give / frame.mass,
                          .inverse_inertia = give * sq_inverse_or_zero(frame.inertia)};
}

/* Joints that hold the whole of a body share a node. */
uint32_t sq_add_patch_node(sq_machine *machine, sq_body_sim *sim, sq_vec2 anchor) {
    sq_range patch = {machine->patches.count, 0};
    sq_list_patch(machine->world, sim->body, anchor, &machine->patches);
    patch.count = machine->patches.count - patch.first;
    if (patch.count == sim->body->particles.count && sim->node != 0) {
        return sim->node;
    }
    const uint32_t index = add_node(machine, (sq_machine_node){0},
                                    (sq_node_owner){sim, .patch = patch, .sharing = 1.0f});
    sim->node = patch.count == sim->body->particles.count ? index : sim->node;
    fit_patch(machine, index);
    return index;
}

void sq_share_patches(sq_machine *machine) {
    const sq_node_owner *end = machine->owners.items + machine->owners.count;
    sq_node_owner *first = machine->owners.items + machine->first_patch;
    if (first == end) {
        return;
    }
    uint32_t *holders =
        SQ_RESERVE_IN(machine->world->heap, machine->found, machine->world->particles.count);
    for (uint32_t counting = 0; counting < 2; counting++) {
        for (const sq_node_owner *owner = first; owner < end; owner++) {
            for (uint32_t k = 0; k < owner->patch.count; k++) {
                uint32_t *count = &holders[particle_of(machine, owner, k)];
                *count = counting ? *count + 1 : 0;
            }
        }
    }
    for (sq_node_owner *owner = first; owner < end; owner++) {
        for (uint32_t k = 0; k < owner->patch.count; k++) {
            owner->sharing = sq_max(owner->sharing, (float)holders[particle_of(machine, owner, k)]);
        }
        fit_patch(machine, (uint32_t)(owner - machine->owners.items));
    }
}

void sq_accelerate_nodes(sq_machine *machine, const sq_velocity_step *step, sq_vec2 *force) {
    const sq_vec2 *position = machine->world->particles.position;
    for (uint32_t index = 1; index < machine->first_patch; index++) {
        const sq_node_owner *owner = &machine->owners.items[index];
        const sq_body *body = owner->sim->body;
        sq_machine_node *node = &machine->nodes.items[index];
        sq_vec2 sum = sq_scale(step->gravity, body->mass);
        float torque = body->pin_count > 0
                           ? sq_cross(sq_sub(sq_frame_point(&owner->frame, body->rigid.centroid),
                                             owner->frame.center),
                                      sum)
                           : 0.0f;
        for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
            sum = sq_add(sum, force[i]);
            torque += sq_cross(sq_sub(position[i], owner->frame.center), force[i]);
            force[i] = sq_v(0.0f, 0.0f);
        }
        node->velocity = sq_scale(node->velocity, node->inverse_mass > 0.0f ? step->kept : 1.0f);
        node->spin *= step->kept;
        sq_push_node(node, sq_scale(sum, step->seconds), torque * step->seconds);
    }
}

static void gather_corners(const sq_machine *machine, uint32_t index) {
    const sq_particles *all = &machine->world->particles;
    const sq_frame *frame = &machine->owners.items[index].frame;
    const sq_body *body = machine->owners.items[index].sim->body;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        const sq_vec2 arm = sq_sub(all->position[i], frame->center);
        const sq_vec2 gain =
            sq_sub(all->velocity[i], sq_add_scaled(frame->velocity, sq_left(arm), frame->spin));
        if (all->inverse_mass[i] > 0.0f) {
            const sq_vec2 impulse = sq_scale(gain, 1.0f / all->inverse_mass[i]);
            sq_push_node(&machine->nodes.items[index], impulse, sq_cross(arm, impulse));
        }
    }
}

void sq_gather_nodes(sq_machine *machine) {
    for (uint32_t index = 1; index < machine->nodes.count; index++) {
        if (index >= machine->first_patch) {
            fit_patch(machine, index);
        } else if (machine->owners.items[index].coupled) {
            gather_corners(machine, index);
        }
    }
}

static void scatter_patch(const sq_machine *machine, uint32_t index) {
    const sq_particles *all = &machine->world->particles;
    const sq_node_owner *owner = &machine->owners.items[index];
    const sq_machine_node *node = &machine->nodes.items[index];
    const float share = 1.0f / owner->sharing;
    const sq_machine_node gain = {
        .velocity = sq_scale(sq_sub(node->velocity, owner->frame.velocity), share),
        .spin = (node->spin - owner->frame.spin) * share};
    for (uint32_t k = 0; k < owner->patch.count; k++) {
        const uint32_t i = particle_of(machine, owner, k);
        if (all->inverse_mass[i] > 0.0f) {
            all->velocity[i] =
                sq_add(all->velocity[i],
                       sq_node_velocity(&gain, sq_sub(all->position[i], owner->frame.center)));
        }
    }
}

void sq_scatter_nodes(const sq_machine *machine) {
    for (uint32_t index = 1; index < machine->nodes.count; index++) {
        if (index >= machine->first_patch) {
            scatter_patch(machine, index);
        } else if (machine->owners.items[index].coupled) {
            sq_give_corner_velocities(machine, index);
        }
    }
}

/* The spin goes first, as that keeps the momentum. */
static void keep_speed_limit(sq_machine_node *node, float reach, float substep) {
    const float speed = sq_length(node->velocity);
    if (!(speed + fabsf(node->spin) < INFINITY)) {
        node->velocity = sq_v(0.0f, 0.0f);
        node->spin = 0.0f;
        return;
    }
    const float fastest =
        sq_min(sq_max(SQ_MAX_SPEED - speed, 0.0f) / reach, SQ_MAX_RIGID_TURN / substep);
    node->velocity = sq_shorten(node->velocity, SQ_MAX_SPEED);
    node->spin = sq_clamp(node->spin, -fastest, fastest);
}

void sq_plan_rigid_moves(sq_machine *machine) {
    const sq_particles *all = &machine->world->particles;
    const float substep = machine->island->substep;
    for (uint32_t index = 1; index < machine->first_patch; index++) {
        const sq_node_owner *owner = &machine->owners.items[index];
        const sq_body *body = owner->sim->body;
        sq_machine_node *node = &machine->nodes.items[index];
        const float reach = body->rigid.reach * (node->inverse_mass > 0.0f ? 1.0f : 2.0f);
        keep_speed_limit(node, reach, substep);
        node->shift = sq_scale(node->velocity, substep);
        node->turn = node->spin * substep;
        owner->sim->speed =
            sq_min(sq_length(node->velocity) + fabsf(node->spin) * reach, SQ_MAX_SPEED);
        if (!owner->sim->near_walls && !machine->island->heun) {
            continue;
        }
        const sq_vec2 swing =
            sq_scale(sq_sub(sq_small_turn(node->turn), sq_v(1.0f, 0.0f)), 1.0f / substep);
        for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
            all->velocity[i] = sq_add(
                node->velocity, sq_rotate(sq_sub(all->position[i], owner->frame.center), swing));
        }
    }
}

static void ride_on(const sq_machine *machine, const sq_body_sim *sim, sq_vec2 center,
                    sq_machine_node *node) {
    const sq_wall *wall = sim->stopped_by;
    const float substep = machine->island->substep;
    const bool loose = sim->body->pin_count == 0;
    node->shift = loose ? sq_wall_ride(wall, center, machine->elapsed, substep) : sq_v(0.0f, 0.0f);
    node->velocity = sq_scale(node->shift, 1.0f / substep);
    node->spin = loose ? wall->motion.spin : 0.0f;
    node->turn = node->spin * substep;
}

void sq_move_rigid(const sq_machine *machine, sq_body_sim *sim, bool last) {
    const sq_particles *all = &machine->world->particles;
    sq_machine_node *node = &machine->nodes.items[sim->node];
    sq_frame *frame = &machine->owners.items[sim->node].frame;
    if (sim->stopped_by) {
        ride_on(machine, sim, frame->center, node);
        sim->stopped_by = NULL;
    }
    if (node->shift.x != 0.0f || node->shift.y != 0.0f || node->turn != 0.0f) {
        const sq_vec2 turned = sq_rotate(frame->rotation, sq_small_turn(node->turn));
        frame->rotation = sq_scale(turned, 1.5f - 0.5f * sq_length_squared(turned));
        frame->center = sq_add(frame->center, node->shift);
        for (uint32_t i = sim->body->particles.first; i < sq_end(sim->body->particles); i++) {
            all->position[i] = sq_frame_point(frame, all->shape[i]);
        }
    }
    if (last || machine->owners.items[sim->node].coupled || sim->driven ||
        machine->island->link_count > 0) {
        sq_give_corner_velocities(machine, sim->node);
    }
}
