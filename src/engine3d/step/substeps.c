#include "engine3d/step/substeps.h"

#include "base/jobs.h"
#include "engine3d/contact/constraints.h"
#include "engine3d/contact/continuous.h"
#include "engine3d/contact/forecast.h"
#include "engine3d/contact/impulses.h"
#include "engine3d/contact/narrow_phase.h"
#include "engine3d/contact/restitution.h"
#include "engine3d/dynamics/calm.h"
#include "engine3d/dynamics/hand.h"
#include "engine3d/dynamics/integrate.h"
#include "engine3d/dynamics/tuning.h"
#include "engine3d/dynamics/wind.h"
#include "engine3d/recovery/depenetration.h"
#include "engine3d/recovery/shape_recovery.h"
#include "engine3d/step/islands.h"

typedef struct island_run {
    sq3_step step;
    const sq3_island *island;
    const sq_workers *workers;
    const sq3_body *held; /* or NULL */
    bool first;           /* substep */
    void (*on_body)(const sq3_step *step, const struct island_run *run, sq3_body *body);
} island_run;

/* ---- Work on one body or pair, which any thread may do ---- */

static sq3_step step_for(const island_run *run, uint32_t worker) {
    sq3_step step = run->step;
    step.scratch += worker;
    return step;
}

static void body_job(void *data, uint32_t index, uint32_t worker) {
    const island_run *run = data;
    const sq3_step step = step_for(run, worker);
    run->on_body(&step, run, sq3_island_body(step.world, run->island, index));
}

static void for_each_body(island_run *run,
                          void (*job)(const sq3_step *, const island_run *, sq3_body *)) {
    run->on_body = job;
    sq_run_jobs(run->workers, &run->step.world->host, run->island->bodies.count, body_job, run);
}

static void apply_forces(const sq3_step *step, const island_run *run, sq3_body *body) {
    if (run->first) {
        sq3_measure_air_drag(step, body);
    }
    sq3_renew_forecast(step, body);
    sq3_integrate_velocities(step, body);
}

static void move(const sq3_step *step, const island_run *run, sq3_body *body) {
    (void)run;
    sq3_plan_travel(step, body);
    sq3_sweep_against_walls(step, body);
    sq3_check_forecast(step, body, sq3_integrate_positions(step, body));
}

static void find_contacts(void *data, uint32_t index, uint32_t worker) {
    const island_run *run = data;
    const sq3_step step = step_for(run, worker);
    sq3_pair *pair = sq3_island_pair(step.world, run->island, index);
    if (run->first) {
        sq3_look_for_overlap(&step, pair);
    }
    sq3_add_up_load(pair);
    sq3_find_near_features(&step, pair);
    sq3_make_constraints(&step, pair, run->first);
}

/* ---- A substep ---- */

static void measure_links(const island_run *run) {
    for (uint32_t i = 0; i < run->island->ties.count; i++) {
        sq3_measure_tie(&run->step, sq3_island_tie(run->step.world, run->island, i));
    }
}

static void pull_links_and_hand(const island_run *run) {
    for (uint32_t i = 0; i < run->island->ties.count; i++) {
        sq3_pull_tie(sq3_island_tie(run->step.world, run->island, i));
    }
    if (run->held) {
        sq3_pull_with_hand(&run->step, run->held);
    }
}

/* Walls come last in each pass, so that they win. */
static void solve_contacts(const island_run *run) {
    const sq3_world *world = run->step.world;
    const uint32_t count = run->island->pairs.count;
    for (uint32_t i = 0; i < count; i++) {
        sq3_warm_start(sq3_island_pair(world, run->island, i));
    }
    for (uint32_t i = 0; i < count; i++) {
        sq3_push_apart(&run->step, sq3_island_pair(world, run->island, i));
    }
    for (uint32_t i = 0; i < SQ_SOLVER_PASSES * count; i++) {
        sq3_solve_contacts(sq3_island_pair(world, run->island, i % count));
    }
}

static void substep(island_run *run) {
    measure_links(run);
    for_each_body(run, apply_forces); /* springs, gas, cells, wind and gravity */
    pull_links_and_hand(run);
    sq_run_jobs(run->workers, &run->step.world->host, run->island->pairs.count, find_contacts, run);
    solve_contacts(run);
    for_each_body(run, move);
}

/* ---- A tick ---- */

static void store(const sq3_step *step, const island_run *run, sq3_body *body) {
    (void)run;
    sq3_store_motion(body);
    sq3_store_forecast(step, body);
    sq3_begin_calm(body);
}

static void settle(const sq3_step *step, const island_run *run, sq3_body *body) {
    sq3_calm(body, body == run->held);
    sq3_follow_impact(step->world, body, body == run->held);
    sq3_recover_shape(step->world, body);
    sq3_limit_motion(body);
}

static void end_tick(island_run *run) {
    const sq3_world *world = run->step.world;
    for_each_body(run, store);
    for (uint32_t i = 0; i < run->island->pairs.count; i++) {
        sq3_pair *pair = sq3_island_pair(world, run->island, i);
        sq3_add_up_load(pair);
        if (pair->load.total > 0.0f) {
            sq3_apply_hysteresis(pair->a, pair->b, sq3_unpad(pair->load.impulse),
                                 sq3_unpad(pair->load.moment / pair->load.total));
        }
        sq3_note_blow(pair);
        pair->a->sim->self_crossed |= sq3_is_self(pair) && pair->overlap_ticks > 0;
    }
    for_each_body(run, settle);
    sq3_update_sleep(world, run->island);
}

void sq3_step_island(const sq3_world *world, sq3_island *island, const sq_workers *workers,
                     uint32_t worker) {
    island_run run = {.step = {world, sq3_heap(world), world->solver->kernels,
                               &world->solver->scratch[worker],
                               .heun = world->settings.integrator == SQ_HEUN},
                      .island = island,
                      .workers = workers};
    uint32_t substeps = 1;
    for (uint32_t i = 0; i < island->bodies.count; i++) {
        sq3_body *body = sq3_island_body(world, island, i);
        const uint32_t needed = sq3_choose_substeps(world, body);
        substeps = needed > substeps ? needed : substeps;
        run.step.heun |= body->integrator == SQ_HEUN;
        run.held = body->serial == world->hand.body.serial ? body : run.held;
    }
    substeps *= run.step.heun ? 2 : 1;
    run.step.seconds = island->substep = SQ_TICK_SECONDS / (float)substeps;
    for (uint32_t i = 0; i < island->pairs.count; i++) {
        sq3_note_approach(world, sq3_island_pair(world, island, i));
    }
    for (uint32_t i = 0; i < substeps; i++) {
        run.first = i == 0;
        run.step.tick_left = (float)(substeps - i) * run.step.seconds;
        substep(&run);
    }
    end_tick(&run);
}
