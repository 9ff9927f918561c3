/* The order of a tick. */
#include "base/jobs.h"
#include "engine/dynamics/gusts.h"
#include "engine3d/contact/forecast.h"
#include "engine3d/dynamics/hand.h"
#include "engine3d/dynamics/integrate.h"
#include "engine3d/dynamics/tuning.h"
#include "engine3d/edit/wear.h"
#include "engine3d/recovery/placement.h"
#include "engine3d/state/measures.h"
#include "engine3d/step/broad_phase.h"
#include "engine3d/step/islands.h"
#include "engine3d/step/memories.h"
#include "engine3d/step/substeps.h"

static void prepare_walls(const sq3_world *world) {
    bool changed = false;
    for (sq3_wall *wall = world->walls.items; wall < world->walls.items + world->walls.count;
         wall++) {
        if (!wall->collider) {
            wall->collider = sq_allocate_in(sq3_heap(world), 1, sizeof *wall->collider);
            sq3_build_wall_collider(sq3_heap(world), wall->collider, &wall->def);
            changed = true;
        }
    }
    if (changed) {
        sq3_forget_free_balls(world);
        for (uint32_t i = 0; i < world->solver->pairs.count; i++) {
            sq3_forget_features(&world->solver->pairs.items[i]);
        }
    }
}

static void prepare_body(void *data, uint32_t index, uint32_t worker) {
    const sq3_world *world = data;
    sq3_body *body = &world->bodies.items[index];
    const sq3_step step = {.world = world,
                           .heap = sq3_heap(world),
                           .kernels = world->solver->kernels,
                           .scratch = &world->solver->scratch[worker]};
    if (!body->sim) {
        body->sim = sq3_new_sim(step.heap, body);
    }
    sq3_load_motion(step.kernels, body);
    if (!body->sim->tuning.springs) {
        sq3_tune(step.heap, body);
    }
    if (!body->progress.placed) {
        sq3_place(&step, body);
        sq3_load_motion(step.kernels, body);
        body->progress.placed = true;
    }
    if (body->inflate > 0.0f) {
        body->progress.filled =
            sq_min(body->progress.filled + SQ_TICK_SECONDS / body->inflate, 1.0f);
    }
    sq3_sim *sim = body->sim;
    sim->has_partners = sim->has_links = sim->self_crossed = false;
    sim->link_rates = (sq3_rates){0};
    sim->blow = (sq3_blow){0};
    sq3_load_forecast(step.kernels, body);
}

/* Each once for a body. */
static void report_limits(sq3_world *world) {
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq3_body *body = &world->bodies.items[i];
        const bool overblown = sq3_gas_held(body) > sq3_working_gas(body);
        uint32_t fresh =
            (body->sim->tuning.limits | (overblown ? 1u << SQ_EVENT_GAS_LIMITED : 0u)) &
            ~body->progress.limits_reported;
        body->progress.limits_reported |= fresh;
        while (fresh) {
            (void)sq3_report(world, (sq_event_type)sq_take_lane(&fresh), sq3_id_of(body),
                             sq3_box_center(body->sim->bounds));
        }
    }
}

static void prepare_links(const sq3_world *world) {
    sq3_tie *ties = SQ_RESERVE_IN(sq3_heap(world), world->solver->ties, world->links.count);
    for (uint32_t i = 0; i < world->links.count; i++) {
        const sq3_link_def *def = &world->links.items[i].def;
        ties[i] = (sq3_tie){
            .bodies = {sq3_find_body(world, def->body_a), sq3_find_body(world, def->body_b)},
            .particles = {def->spring.a, def->spring.b}};
    }
    sq3_tune_ties(world, ties);
}

static void step_small_island(void *data, uint32_t index, uint32_t worker) {
    const sq3_world *world = data;
    sq3_step_island(world, &world->solver->islands.items[world->solver->jobs.items[index]],
                    &(sq_workers){0}, worker);
}

/* An island that is more than one thread's share of the work is shared among them all. */
static void step_islands(sq3_world *world) {
    sq3_solver *solver = world->solver;
    uint32_t awake = 0;
    for (uint32_t i = 0; i < solver->islands.count; i++) {
        awake += solver->islands.items[i].asleep ? 0 : solver->islands.items[i].particle_count;
    }
    solver->jobs.count = 0;
    for (uint32_t i = 0; i < solver->islands.count; i++) {
        sq3_island *island = &solver->islands.items[i];
        if (island->asleep) {
            continue;
        }
        if (island->bodies.count > 1 && island->particle_count * world->workers.count > awake) {
            sq3_step_island(world, island, &world->workers, 0);
        } else {
            SQ_PUSH_IN(sq3_heap(world), solver->jobs, i);
        }
    }
    sq_run_jobs(&world->workers, &world->host, solver->jobs.count, step_small_island, world);
    world->moving_ticks += awake > 0;
}

static void remove_strays(sq3_world *world) {
    for (uint32_t i = world->bodies.count; i-- > 0;) {
        const sq3_body *body = &world->bodies.items[i];
        /* Removing a body drops the sims of those that were linked to it. */
        const sq3_box bounds = body->sim ? body->sim->bounds : sq3_bounds(body);
        const sq3_box with_origin = sq3_box_with(bounds, (sq_vec3){0});
        if ((world->hand.body.serial != body->serial &&
             !sq3_boxes_overlap(bounds, world->settings.bounds)) ||
            sq3_box_longest_side(with_origin) > SQ_MAX_WANDER - SQ_MAX_SPEED) {
            (void)sq3_report(world, SQ_EVENT_LEFT_WORLD, sq3_id_of(body), sq3_box_center(bounds));
            sq3_remove_body(world, sq3_id_of(body));
        }
    }
}

static void step_world(sq3_world *world) {
    prepare_walls(world);
    /* Tunes, places and inflates. */
    sq_run_jobs(&world->workers, &world->host, world->bodies.count, prepare_body, world);
    report_limits(world);
    prepare_links(world);
    world->gust_phase = sq_next_gust_phase(world->settings.gusts, world->gust_phase);

    sq3_find_pairs(world); /* the broad phase */
    sq3_recall_pairs(world);
    sq3_find_islands(world);
    sq3_prepare_hand(world);
    step_islands(world); /* the narrow phase and the substeps: see substeps.c */
    sq3_remember_pairs(world);

    remove_strays(world);
    sq3_wear(world); /* yields and tears */
}

void sq3_world_tick(sq3_world *world) {
    if (!world) {
        return;
    }
    if (world->events_stale > 0) {
        SQ_ERASE(world->events, 0, world->events_stale);
    }
    world->events_polled -=
        world->events_polled < world->events_stale ? world->events_polled : world->events_stale;
    world->contacts.count = 0;
    if (world->bodies.count > 0) {
        sq3_require_solver(world);
        step_world(world);
    }
    world->events_stale = world->events.count;
}
