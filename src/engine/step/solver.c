#include "engine/step/solver.h"

#include "engine/dynamics/forces.h"
#include "engine/dynamics/packing.h"
#include "engine/dynamics/tuning.h"
#include "engine/state/material.h"
#include "engine/step/jobs.h"
#include "engine/step/speculative_margin.h"

#define LONGEST_STRIDE 0.04f /* m in one substep, so that contacts see things coming */
#define GAS_HEADROOM 4.0f    /* times its rate at the start of the tick */

enum {
    LONGEST_AGENDA = 6 /* the end of one substep and the start of the next */
};

void sq_free_solver(const sq_allocator *heap, sq_solver *solver) {
    sq_free_tiling(heap, &solver->tiling);
    sq_free_in(heap, solver->links.items);
    sq_free_in(heap, solver->samples.items);
    sq_free_in(heap, solver->contact_cache.items);
}

/* The tiles go through as many stages in a row as they can without waiting for each other, so that
 * each is fetched into the cache about once a substep. */
typedef struct agenda {
    sq_step step;
    sq_tiling *tiling;
    sq_stage *stages[LONGEST_AGENDA];
    uint32_t count;
} agenda;

static void plan(agenda *due, sq_stage *stage) {
    due->stages[due->count++] = stage;
}

static void take_turn(void *data, uint32_t index, uint32_t worker) {
    const agenda *due = data;
    for (uint32_t i = 0; i < due->count; i++) {
        due->stages[i](&due->step, &due->tiling->tiles.items[index]);
    }
    (void)worker;
}

static void catch_up(agenda *due) {
    sq_run_jobs(due->step.world, due->tiling->count, take_turn, due);
    due->count = 0;
}

/* The tiles must have caught up. */
static void at_seam(const agenda *due, sq_stage *stage) {
    if (due->tiling->seam.pairs.count > 0) {
        stage(&due->step, &due->tiling->seam);
    }
}

/* Enough for the stiffest spring, the most squeezed gas and the fastest particle. */
static uint32_t choose_substeps(const sq_world *world, sq_island *island) {
    float needed =
        world->settings.substeps == 0 && island->body_count < SQ_CROWD ? SQ_USUAL_SUBSTEPS : 1.0f;
    float spring_rate = 0.0f;
    float gas_rate = 0.0f;
    for (uint32_t i = 0; i < island->body_count; i++) {
        const sq_body_sim *sim = &island->sims[i];
        spring_rate = sq_max(spring_rate, sim->body->tuning.spring_rate);
        gas_rate = sq_max(gas_rate, sim->gas_rate);
        needed = sq_max(needed, sq_max((float)sim->body->tuning.substeps,
                                       sim->speed * (SQ_TICK_SECONDS / LONGEST_STRIDE)));
    }
    needed = sq_max(needed, SQ_TICK_SECONDS * sqrtf(GAS_HEADROOM * gas_rate / SQ_GAS_BUDGET));
    const uint32_t euler_count = (uint32_t)ceilf(sq_min(needed, (float)SQ_MAX_SUBSTEPS));
    const float h = SQ_TICK_SECONDS / (float)euler_count;
    island->highest_rate = spring_rate + sq_min(gas_rate, SQ_GAS_BUDGET / (h * h));
    /* Heun's stable range is about half as wide. */
    return island->heun ? 2 * euler_count : euler_count;
}

static void pull_ties(agenda *due, const sq_spring_blocks *links, sq_kinematics state) {
    if (links->count > 0) {
        catch_up(due);
        due->step.world->kernels->add_springs(links->items, links->count, false, state,
                                              due->step.shared->integration.force);
    }
}

static void plan_forces(agenda *due, const sq_spring_blocks *links) {
    const sq_particles *now = &due->step.world->particles;
    const sq_integration *heun = &due->step.shared->integration;
    pull_ties(due, links, (sq_kinematics){now->position, now->velocity});
    plan(due, sq_measure_tile);
    if (due->step.island->heun) {
        plan(due, sq_predict_tile);
        pull_ties(due, links, (sq_kinematics){heun->trial_position, heun->trial_velocity});
    }
    plan(due, sq_accelerate_tile);
    plan(due, sq_warm_tile);
}

static void pace_seam(const agenda *due) {
    if (due->step.island->comoving) {
        sq_note_relative_speeds(&due->tiling->seam);
    }
}

static void refresh_seam(const agenda *due) {
    bool stale = false;
    for (uint32_t i = 0; i < due->tiling->count; i++) {
        stale |= due->tiling->tiles.items[i].stale;
    }
    if (stale) {
        at_seam(due, sq_redetect_tile);
    }
}

static void take_substeps(agenda *due, const sq_spring_blocks *links, uint32_t substeps) {
    pace_seam(due);
    plan(due, sq_detect_tile);
    for (uint32_t done = 0; done < substeps; done++) {
        plan_forces(due, links);
        catch_up(due);
        due->step.seconds_left = (float)(substeps - 1 - done) * due->step.island->substep;
        if (done == 0) {
            at_seam(due, sq_detect_tile);
        } else {
            refresh_seam(due);
        }
        pace_seam(due);
        at_seam(due, sq_measure_tile);
        at_seam(due, sq_warm_tile);
        at_seam(due, sq_solve_tile);
        plan(due, sq_solve_tile);
        plan(due, sq_move_tile);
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
    agenda due = {.step = {.world = world, .island = island, .shared = shared}, .tiling = tiling};
    sq_cut_tiles(world->heap, island, &shared->marks, tiling);
    solver->links.count = 0;
    for (uint32_t i = 0; i < island->link_count; i++) {
        (void)sq_pack_loose_spring(world->heap, &solver->links,
                                   &island->all_links[island->links[i]].spring, i == 0);
    }
    island->comoving = sq_is_comoving(island);
    plan(&due, sq_ready_tile);
    catch_up(&due);

    const uint32_t substeps = choose_substeps(world, island);
    island->substep = SQ_TICK_SECONDS / (float)substeps;
    due.step.velocity_step = sq_plan_velocity_step(&world->settings, island->substep);
    take_substeps(&due, &solver->links, substeps);

    at_seam(&due, sq_finish_tile);
    plan(&due, sq_finish_tile);
    catch_up(&due);
    collect(world->heap, &tiling->seam, island, solver);
    for (uint32_t i = 0; i < tiling->count; i++) {
        collect(world->heap, &tiling->tiles.items[i], island, solver);
    }
}
