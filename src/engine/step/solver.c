#include "engine/step/solver.h"

#include "engine/contact/restitution.h"
#include "engine/dynamics/forces.h"
#include "engine/dynamics/packing.h"
#include "engine/dynamics/stiffening.h"
#include "engine/dynamics/tuning.h"
#include "engine/liquid/barriers.h"
#include "engine/liquid/solver.h"
#include "engine/state/material.h"
#include "engine/step/pipeline.h"
#include "engine/step/speculative_margin.h"

void sq_free_solver(const sq_allocator *heap, sq_solver *solver) {
    sq_free_tiling(heap, &solver->tiling);
    sq_free_in(heap, solver->links.items);
    sq_free_bead_solver(heap, &solver->beads);
    sq_free_machine(heap, &solver->machine);
    sq_free_in(heap, solver->samples.items);
    sq_free_in(heap, solver->contact_cache.items);
}

/* Enough for the stiffest spring, the most squeezed gas, the steepest field, the fastest
 * particle or wall, and the machine. */
static uint32_t choose_substeps(const sq_world *world, sq_island *island,
                                const sq_spring_blocks *links, float for_machine) {
    float needed = sq_max(for_machine, 1.0f);
    float spring_rate = 0.0f;
    float gas_rate = 0.0f;
    float stiffened_rate = 0.0f;
    float fastest = 0.0f;
    for (uint32_t i = 0; i < island->body_count; i++) {
        const sq_body_sim *sim = &island->sims[i];
        spring_rate = sq_max(spring_rate, sim->body->tuning.spring_rate);
        stiffened_rate = sq_max(stiffened_rate, sim->stiffened_rate);
        gas_rate = sq_max(gas_rate, sim->gas_rate);
        fastest = sq_max(fastest, sim->speed + sim->wall_speed);
        needed = sq_max(needed, (float)sim->substeps);
        needed = sq_max(needed, sq_min(sim->field_frequency * (SQ_TICK_SECONDS / SQ_FIELD_STRIDE),
                                       SQ_MAX_SUBSTEPS));
    }
    if (island->links_stiffen) {
        stiffened_rate =
            sq_max(stiffened_rate, sq_stiffened_rate(world, links->items, links->count,
                                                     world->particles.position, spring_rate));
    }
    const float for_gas = SQ_TICK_SECONDS * sqrtf(SQ_GAS_HEADROOM * gas_rate / SQ_GAS_BUDGET);
    needed = sq_max(needed, sq_min(sq_max(for_gas, fastest * (SQ_TICK_SECONDS / SQ_MAX_STRIDE)),
                                   SQ_MAX_SUBSTEPS));
    needed = sq_max(needed, SQ_TICK_SECONDS * sqrtf(stiffened_rate / SQ_STIFFNESS_BUDGET));

    const uint32_t euler_count = (uint32_t)ceilf(sq_min(needed, SQ_MAX_LOADED_SUBSTEPS));
    const float h = SQ_TICK_SECONDS / (float)euler_count;
    island->highest_rate =
        sq_max(spring_rate, sq_min(stiffened_rate, SQ_STIFFNESS_BUDGET / (h * h))) +
        sq_min(gas_rate, SQ_GAS_BUDGET / (h * h));
    island->link_law.most_stiffening =
        island->links_stiffen ? sq_most_stiffening(spring_rate, h) : 0.0f;
    /* Heun's stable range is about half as wide. */
    return island->heun ? 2 * euler_count : euler_count;
}

/* Links join bodies of any tiles, so all of those must have moved first. */
static void add_link_forces(sq_pipeline *pipeline, const sq_spring_blocks *links,
                            const sq_vec2 *position, const sq_vec2 *velocity) {
    if (links->count > 0) {
        sq_wait_for_tiles(pipeline);
        pipeline->step.world->kernels->add_springs(
            links->items, links->count, pipeline->step.island->link_law,
            (sq_kinematics){position, velocity}, pipeline->step.shared->integration.force);
    }
}

/* So does the liquid. */
static void add_liquid_loads(sq_pipeline *pipeline) {
    if (pipeline->step.island->wet) {
        sq_wait_for_tiles(pipeline);
        sq_add_liquid_loads(pipeline->step.shared->flow, pipeline->step.shared->integration.force);
    }
}

/* So do the collisions of beads. */
static void note_bead_velocities(sq_pipeline *pipeline, const sq_bead_solver *beads) {
    if (beads->beads.count > 0) {
        sq_wait_for_tiles(pipeline);
        sq_note_bead_velocities(pipeline->step.world, beads);
    }
}

static void collide_beads(const sq_pipeline *pipeline, sq_bead_solver *beads) {
    if (beads->beads.count > 0) {
        sq_collide_beads(pipeline->step.world, beads);
    }
}

static void note_speeds_across_seam(const sq_pipeline *pipeline) {
    if (pipeline->step.island->comoving) {
        sq_note_relative_speeds(&pipeline->tiling->seam);
    }
}

static bool has_stale_tile(const sq_tiling *tiling) {
    bool stale = false;
    for (uint32_t i = 0; i < tiling->count; i++) {
        stale |= tiling->tiles.items[i].stale;
    }
    return stale;
}

static void update_seam_contacts(const sq_pipeline *pipeline, bool first_substep) {
    if (first_substep) {
        sq_on_seam(pipeline, sq_stage_find_contacts);
    } else if (has_stale_tile(pipeline->tiling)) {
        sq_on_seam(pipeline, sq_stage_refresh_contacts);
    }
    note_speeds_across_seam(pipeline);
}

static void substep(sq_pipeline *pipeline, sq_solver *solver, uint32_t index, uint32_t count) {
    const sq_spring_blocks *links = &solver->links;
    const sq_particles *now = &pipeline->step.world->particles;
    const sq_integration *heun = &pipeline->step.shared->integration;

    const bool machine = sq_has_machine(pipeline->step.island);

    if (pipeline->step.world->lively_walls.count > 0) {
        sq_wait_for_tiles(pipeline); /* what is queued must see the last substep's time */
    }
    pipeline->step.elapsed = (float)index * pipeline->step.island->substep;
    note_bead_velocities(pipeline, &solver->beads);
    add_link_forces(pipeline, links, now->position, now->velocity);
    add_liquid_loads(pipeline);
    sq_on_tiles(pipeline, sq_stage_measure_contacts);
    if (pipeline->step.island->heun) {
        sq_on_tiles(pipeline, sq_stage_predict);
        add_link_forces(pipeline, links, heun->trial_position, heun->trial_velocity);
        add_liquid_loads(pipeline);
    }
    sq_on_tiles(pipeline, sq_stage_integrate_velocities); /* springs, gas, water, wind, the hand */
    sq_on_tiles(pipeline, sq_stage_depenetrate);
    sq_on_tiles(pipeline, sq_stage_warm_start);
    sq_wait_for_tiles(pipeline);
    collide_beads(pipeline, &solver->beads);
    if (machine) {
        sq_solve_machine_first(&solver->machine, &pipeline->step, pipeline->tiling, index);
    }
    pipeline->step.move =
        sq_plan_move(pipeline->step.island->substep, pipeline->step.world->moving_ticks, index);
    pipeline->step.seconds_left = (float)(count - 1 - index) * pipeline->step.island->substep;

    /* Contacts from one tile into another. Only a large island has any. */
    update_seam_contacts(pipeline, index == 0);
    sq_on_seam(pipeline, sq_stage_measure_contacts);
    sq_on_seam(pipeline, sq_stage_warm_start);
    sq_on_seam(pipeline, sq_stage_solve_contacts);

    sq_on_tiles(pipeline, sq_stage_solve_contacts); /* walls last, so that they win */
    if (machine) {
        sq_wait_for_tiles(pipeline);
        sq_solve_machine_last(&solver->machine, pipeline->tiling, &solver->samples);
    }
    sq_on_tiles(pipeline, sq_stage_sweep_against_walls);
    sq_on_tiles(pipeline, sq_stage_integrate_positions); /* and refreshes stale contacts */
}

/* Each substep of the liquid has a whole number of the island's in its middle. */
static void step_with_liquid(sq_pipeline *pipeline, sq_solver *solver, uint32_t count) {
    sq_flow *flow = pipeline->step.shared->flow;
    const uint32_t each = count / flow->law.substeps;
    for (uint32_t i = 0; i < flow->law.substeps; i++) {
        sq_accelerate_flow(flow);
        for (uint32_t k = 0; k < each; k++) {
            substep(pipeline, solver, i * each + k, count);
        }
        sq_wait_for_tiles(pipeline);
        sq_move_flow(flow, i);
    }
}

static uint32_t round_up(uint32_t count, uint32_t multiple) {
    return (count + multiple - 1) / multiple * multiple;
}

static void pack_links(const sq_allocator *heap, sq_island *island, sq_spring_blocks *blocks) {
    blocks->count = 0;
    for (uint32_t i = 0; i < island->link_count; i++) {
        const sq_spring *spring = &island->all_links[island->links[i]].spring;
        island->links_stiffen |= spring->stiffening > 0.0f;
        const uint32_t slot = sq_pack_loose_spring(heap, blocks, spring, i == 0);
        blocks->items[slot / SQ_BLOCK].stiffening[slot % SQ_BLOCK] =
            spring->stiffening * sq_max(spring->rest, SQ_LINK_LENGTH);
    }
}

static void collect(const sq_allocator *heap, const sq_tile *tile, sq_island *island,
                    sq_solver *solver) {
    island->depenetrating |= tile->depenetration.pushes.count > 0;
    SQ_APPEND_IN(heap, solver->contact_cache, tile->contact_cache.items, tile->contact_cache.count);
    SQ_APPEND_IN(heap, solver->samples, tile->samples.items, tile->samples.count);
}

void sq_solve_island(sq_world *world, sq_island *island, const sq_shared_scratch *shared,
                     sq_solver *solver) {
    sq_tiling *tiling = &solver->tiling;
    sq_pipeline pipeline = {
        .step = {.world = world, .island = island, .shared = shared, .machine = &solver->machine},
        .tiling = tiling};
    sq_cut_tiles(world->heap, island, &shared->marks, tiling);
    pack_links(world->heap, island, &solver->links);
    sq_list_beads(world, island, &solver->beads);
    island->comoving = sq_is_comoving(island);
    sq_on_tiles(&pipeline, sq_stage_prepare);
    sq_wait_for_tiles(&pipeline);

    const float for_machine =
        sq_has_machine(island) ? sq_start_machine(&solver->machine, &pipeline.step) : 0.0f;
    const uint32_t needed = choose_substeps(world, island, &solver->links, for_machine);
    SQ_ASSERT(world, needed >= 1 && needed <= (island->heun ? 2 : 1) * SQ_MAX_LOADED_SUBSTEPS,
              "an island's substeps are out of range");
    const uint32_t substeps = island->wet ? round_up(needed, shared->flow->law.substeps) : needed;
    island->substep = SQ_TICK_SECONDS / (float)substeps;
    pipeline.step.velocity_step = sq_plan_velocity_step(&world->settings, island->substep);

    note_speeds_across_seam(&pipeline);
    sq_on_tiles(&pipeline, sq_stage_limit_forces);
    sq_on_tiles(&pipeline, sq_stage_find_contacts);
    if (island->wet) {
        step_with_liquid(&pipeline, solver, substeps);
    } else {
        for (uint32_t i = 0; i < substeps; i++) {
            substep(&pipeline, solver, i, substeps);
        }
    }

    sq_on_tiles(&pipeline, sq_stage_retire_contacts);
    sq_wait_for_tiles(&pipeline);
    sq_on_seam(&pipeline, sq_stage_retire_contacts);
    if (sq_has_machine(island)) {
        sq_finish_machine(&solver->machine, &solver->contact_cache);
    }
    sq_on_tiles(&pipeline, sq_stage_dissipate); /* relaxation, rolling resistance and calm */
    if (shared->bouncy_walls) {
        sq_wait_for_tiles(&pipeline);
        sq_follow_impacts(world, island);
    }
    sq_on_tiles(&pipeline, sq_stage_finish);
    sq_wait_for_tiles(&pipeline);
    collect(world->heap, &tiling->seam, island, solver);
    for (uint32_t i = 0; i < tiling->count; i++) {
        collect(world->heap, &tiling->tiles.items[i], island, solver);
    }
}
