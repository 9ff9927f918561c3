#include "engine/step/machines.h"

#include "engine/rigid/joint_impulses.h"
#include "engine/rigid/nodes.h"
#include "engine/rigid/rigid_contacts.h"
#include "engine/rigid/rigid_impulses.h"
#include "engine/rigid/rigid_reports.h"
#include "engine/rigid/soft_contacts.h"

static void add_rigid_bodies(sq_machine *machine) {
    const sq_island *island = machine->island;
    for (sq_body_sim *sim = island->sims; sim < island->sims + island->body_count; sim++) {
        sim->node = sq_is_rigid(sim->body) ? sq_add_rigid_node(machine, sim) : 0;
    }
    machine->first_patch = machine->nodes.count;
    machine->mixed = false;
    for (const sq_pair *pair = island->pairs; pair < island->pairs + island->pair_count; pair++) {
        if (!sq_is_convex_rigid(pair->sims[0]->body) || !sq_is_convex_rigid(pair->sims[1]->body)) {
            machine->owners.items[pair->sims[0]->node].coupled = true;
            machine->owners.items[pair->sims[1]->node].coupled = true;
            machine->mixed |= sq_is_rigid(pair->sims[0]->body) != sq_is_rigid(pair->sims[1]->body);
        }
    }
    for (uint32_t index = 1; index < machine->first_patch; index++) {
        if (machine->owners.items[index].coupled) {
            sq_give_corner_velocities(machine, index); /* so that what they gain can be told */
        }
    }
}

static void add_joint(sq_machine *machine, const sq_island_joint *given) {
    uint32_t nodes[2] = {0, 0};
    for (uint32_t end = 0; end < 2; end++) {
        sq_body_sim *sim = given->sims[end];
        if (sim) {
            nodes[end] = sq_is_rigid(sim->body)
                             ? sim->node
                             : sq_add_patch_node(machine, sim, given->joint->state.anchors[end]);
            sim->jointed = true;
            sim->support.touching |= !given->sims[0];
        }
    }
    sq_add_joint_sim(machine, given->joint, nodes);
}

float sq_start_machine(sq_machine *machine, const sq_step *step) {
    machine->world = step->world;
    machine->island = step->island;
    machine->elapsed = 0.0f;
    machine->nodes.count = machine->owners.count = machine->patches.count = 0;
    machine->joints.count = 0;
    SQ_RESERVE_IN(step->world->heap, machine->joints, 1);
    (void)sq_add_world_node(machine);
    add_rigid_bodies(machine);
    for (uint32_t i = 0; i < step->island->joint_count; i++) {
        add_joint(machine, &step->island->joints[i]);
    }
    sq_share_patches(machine);
    sq_enter_profile_zone(step->world, SQ_ZONE_DETECTION);
    sq_find_rigid_contacts(machine, &step->shared->warm_start);
    const float pace = sq_max(sqrtf(sq_rigid_contact_rate(machine)) / SQ_MAX_CONSTRAINT_STEP,
                              sqrtf(sq_joint_rate(machine)) / SQ_JOINT_STEP);
    return sq_min(pace * SQ_TICK_SECONDS, SQ_MAX_MACHINE_SUBSTEPS);
}

/* The second pass runs the other way, or errors would always be swept toward one end. */
static void solve(sq_machine *machine, const sq_tiling *tiling, uint32_t pass) {
    sq_solve_joints(machine, pass == 1);
    for (uint32_t i = 0; machine->mixed && i < tiling->count; i++) {
        sq_solve_soft_contacts(machine, &tiling->tiles.items[i].contacts[SQ_BETWEEN_BODIES]);
    }
    if (machine->mixed && pass == 1) {
        sq_solve_soft_contacts(machine, &tiling->seam.contacts[SQ_BETWEEN_BODIES]);
    }
    machine->world->kernels->solve_rigid(machine->blocks.items, machine->blocks.count,
                                         machine->nodes.items, machine->island->substep, pass);
    sq_scatter_nodes(machine);
}

static void update_contacts(sq_machine *machine) {
    machine->world->kernels->advance_rigid(machine->blocks.items, machine->blocks.count,
                                           machine->nodes.items);
    const bool stale = sq_has_stale_rigid(machine);
    if (stale || machine->bouncy) {
        sq_unpack_rigid_contacts(machine);
    }
    if (stale) {
        sq_refresh_rigid_contacts(machine);
        sq_pack_rigid_contacts(machine);
    }
}

void sq_solve_machine_first(sq_machine *machine, const sq_step *step, const sq_tiling *tiling,
                            uint32_t substep) {
    sq_enter_profile_zone(step->world, SQ_ZONE_CONTACTS);
    machine->elapsed = step->elapsed;
    (substep == 0 ? sq_pack_rigid_contacts : update_contacts)(machine);
    sq_bounce_rigid_contacts(machine);
    sq_accelerate_nodes(machine, &step->velocity_step, step->shared->integration.force);
    sq_gather_nodes(machine);
    sq_warm_start_joints(machine);
    step->world->kernels->warm_start_rigid(machine->blocks.items, machine->blocks.count,
                                           machine->nodes.items, step->island->substep);
    solve(machine, tiling, 0);
}

void sq_solve_machine_last(sq_machine *machine, const sq_tiling *tiling,
                           sq_contact_samples *samples) {
    sq_gather_nodes(machine);
    solve(machine, tiling, 1);
    sq_store_joints(machine);
    sq_plan_rigid_moves(machine);
    if (machine->island->watched) {
        sq_unpack_rigid_contacts(machine);
        sq_sample_rigid_contacts(machine, samples);
    }
}

void sq_finish_machine(const sq_machine *machine, sq_contact_cache *cache) {
    sq_unpack_rigid_contacts(machine);
    sq_retire_rigid_contacts(machine, cache);
    sq_note_broken_joints(machine);
}

void sq_free_machine(const sq_allocator *heap, const sq_machine *machine) {
    const void *const blocks[] = {machine->nodes.items,    machine->owners.items,
                                  machine->patches.items,  machine->found.items,
                                  machine->contacts.items, machine->spare_contacts.items,
                                  machine->joints.items,   machine->blocks.items,
                                  machine->pieces.items,   machine->faces.items};
    sq_free_each(heap, blocks, SQ_COUNT_OF(blocks));
}
