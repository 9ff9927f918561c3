/* One tick of the whole world. */
#include "base/jobs.h"
#include "engine/contact/adhesion.h"
#include "engine/contact/restitution.h"
#include "engine/dynamics/force_fields.h"
#include "engine/dynamics/hand.h"
#include "engine/dynamics/rest_lengths.h"
#include "engine/dynamics/surroundings.h"
#include "engine/dynamics/tuning.h"
#include "engine/edit/cutting.h"
#include "engine/events/sensors.h"
#include "engine/liquid/solver.h"
#include "engine/plumbing/plumbing.h"
#include "engine/query/pin_paths.h"
#include "engine/recovery/placement.h"
#include "engine/rigid/joint_impulses.h"
#include "engine/state/geometry.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"
#include "engine/state/wall_motion.h"
#include "engine/state/walls.h"
#include "engine/step/invariants.h"
#include "engine/step/sleepers.h"
#include "engine/step/solver.h"
#include "engine/step/wetting.h"

#include <string.h>

enum {
    JOB_PARTICLES = 1536 /* less than this is not worth handing to a thread */
};

/* Islands in a row that are stepped together, and where their cached contacts went. */
typedef struct batch {
    sq_range islands, contact_cache;
    uint32_t worker;
    bool large; /* it uses the threads itself */
} batch;

struct sq_workspace {
    sq_islands islands;
    sq_sleepers sleepers;
    sq_shared_scratch shared;
    sq_wetting wetting;
    sq_flow flow;
    SQ_ARRAY(sq_solver) solvers; /* one for each worker */
    SQ_ARRAY(batch) batches;
    sq_indices fresh, strays;
    sq_contact_reporter reporter;
    sq_sensor_events spare_visits;
};

void sq_world_destroy(sq_world *world) {
    if (!world) {
        return;
    }
    struct sq_workspace *work = world->workspace;
    if (work) {
        sq_free_islands(&work->islands);
        sq_free_sleepers(world->heap, &work->sleepers);
        sq_free_wetting(world->heap, &work->wetting);
        sq_free_flow(world->heap, &work->flow);
        sq_free_integration(world->heap, &work->shared.integration);
        sq_free_marks(world->heap, &work->shared.marks);
        sq_free_warm_start_table(world->heap, &work->shared.warm_start);
        for (uint32_t i = 0; i < work->solvers.count; i++) {
            sq_free_solver(world->heap, &work->solvers.items[i]);
        }
        sq_free_in(world->heap, work->solvers.items);
        sq_free_in(world->heap, work->batches.items);
        sq_free_in(world->heap, work->fresh.items);
        sq_free_in(world->heap, work->strays.items);
        sq_free_contact_reporter(world->heap, &work->reporter);
        sq_free_in(world->heap, work->spare_visits.items);
        sq_free_in(world->heap, work);
    }
    sq_free_plumbing(world);
    sq_world_free_state(world);
    const sq_allocator heap = *world->heap;
    sq_free_in(&heap, world);
}

static bool is_stirred_by_wall(const sq_world *world, const sq_body *body) {
    return world->lively_walls.count > 0 &&
           sq_wall_speed_near(
               world,
               sq_box_grow(sq_bounds(world, body), SQ_WALL_SKIN + body->geometry.skin +
                                                       body->geometry.bead_radius + SQ_WAKE_RANGE),
               body->filter) > 0.0f;
}

static void prepare_bodies(sq_world *world, sq_indices *fresh) {
    SQ_SET_COUNT_IN(world->heap, *fresh, world->bodies.count);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq_body *body = &world->bodies.items[i];
        fresh->items[i] = !body->recovery.placed;
        if (!body->recovery.placed) {
            sq_place_body(world, body, false);
        }
        if (body->input.moving_pins) {
            sq_stop_pins_at_walls(world, body);
        }
        if (!world->settings.sleep || fresh->items[i] ||
            body->id.serial == world->hand.body.serial || is_stirred_by_wall(world, body)) {
            sq_wake(world, body);
        }
        if (body->chamber.filled < 1.0f && !body->chamber.venting) {
            body->chamber.filled =
                body->chamber.inflate > 0.0f
                    ? sq_min(body->chamber.filled + SQ_TICK_SECONDS / body->chamber.inflate, 1.0f)
                    : 1.0f;
        }
    }
}

static void find_islands(sq_world *world, struct sq_workspace *work) {
    sq_enter_profile_zone(world, SQ_ZONE_ISLANDS);
    sq_prepare_liquid(world, &work->wetting);
    do {
        sq_list_sleepers(world, &work->sleepers);
        sq_run_broad_phase(world, &work->fresh, &work->islands);
        sq_find_wet_bodies(world, &work->islands, &work->wetting);
    } while (sq_spread_waking(world, &work->islands, &work->sleepers));
    sq_build_islands(world, &work->islands);
    if (SQ_CHECKED) {
        sq_assert_islands(world, &work->islands);
    }
}

static void list_batches(const sq_allocator *heap, struct sq_workspace *work) {
    work->batches.count = 0;
    for (uint32_t i = 0, particles = JOB_PARTICLES; i < work->islands.islands.count; i++) {
        const sq_island *island = &work->islands.islands.items[i];
        const bool large = sq_is_large(island) || island->wet;
        if (particles >= JOB_PARTICLES || large) {
            SQ_PUSH_IN(heap, work->batches, (batch){.islands = {i, 0}, .large = large});
            particles = 0;
        }
        work->batches.items[work->batches.count - 1].islands.count++;
        particles += island->particle_count;
    }
}

static void step_batch(sq_world *world, batch *job, uint32_t worker) {
    struct sq_workspace *work = world->workspace;
    sq_solver *solver = &work->solvers.items[worker];
    job->worker = worker;
    job->contact_cache.first = solver->contact_cache.count;
    for (uint32_t i = job->islands.first; i < sq_end(job->islands); i++) {
        sq_solve_island(world, &work->islands.islands.items[i], &work->shared, solver);
    }
    job->contact_cache.count = solver->contact_cache.count - job->contact_cache.first;
}

static void step_if_small(void *data, uint32_t index, uint32_t worker) {
    sq_world *world = data;
    batch *job = &world->workspace->batches.items[index];
    if (!job->large) {
        step_batch(world, job, worker);
    }
}

static void prepare_workspace(sq_world *world, struct sq_workspace *work) {
    const uint32_t resting = work->sleepers.resting_contacts;
    for (uint32_t i = 0; i < work->islands.islands.count; i++) {
        sq_reserve_integration(&work->shared.integration, world,
                               work->islands.islands.items[i].heun);
    }
    sq_reserve_marks(&work->shared.marks, world);
    SQ_RESERVE_IN(world->heap, world->contact_cache, 1);
    sq_build_warm_start_table(world->heap, &work->shared.warm_start,
                              world->contact_cache.items + resting,
                              world->contact_cache.count - resting);
    sq_index_segments(world);
    work->shared.sticky_walls = work->islands.sims.count > 0 && sq_has_sticky_walls(world);
    work->shared.bouncy_walls = work->islands.sims.count > 0 && sq_has_bouncy_walls(world);
    while (work->solvers.count == 0 || work->solvers.count < world->workers.count) {
        SQ_PUSH_IN(world->heap, work->solvers, (sq_solver){0});
    }
    for (uint32_t i = 0; i < work->solvers.count; i++) {
        work->solvers.items[i].contact_cache.count = 0;
    }
}

/* In the order of the islands, whichever thread stepped them. */
static void store_contact_cache(sq_world *world, const struct sq_workspace *work) {
    world->contact_cache.count = work->sleepers.resting_contacts;
    for (uint32_t i = 0; i < work->batches.count; i++) {
        const batch *job = &work->batches.items[i];
        if (job->contact_cache.count > 0) {
            SQ_RESERVE_IN(world->heap, world->contact_cache,
                          world->contact_cache.count + job->contact_cache.count);
            memcpy(world->contact_cache.items + world->contact_cache.count,
                   work->solvers.items[job->worker].contact_cache.items + job->contact_cache.first,
                   job->contact_cache.count * sizeof(sq_cached_contact));
            world->contact_cache.count += job->contact_cache.count;
        }
    }
}

static void solve_islands(sq_world *world, struct sq_workspace *work) {
    prepare_workspace(world, work);
    list_batches(world->heap, work);
    sq_run_jobs(&world->workers, &world->host, work->batches.count, step_if_small, world);
    for (uint32_t i = 0; i < work->batches.count; i++) {
        if (work->batches.items[i].large) {
            step_batch(world, &work->batches.items[i], 0);
        }
    }
    world->queries->body_tree_current &= work->islands.sims.count == 0;
}

/* With the wet island, if there is one, and else alone. */
static void solve_with_liquid(sq_world *world, struct sq_workspace *work) {
    const sq_island *wet = NULL;
    for (uint32_t i = 0; i < work->islands.islands.count; i++) {
        wet = work->islands.islands.items[i].wet ? &work->islands.islands.items[i] : wet;
    }
    for (uint32_t i = 0; world->hand.body.serial && i < work->islands.sims.count; i++) {
        if (work->islands.sims.items[i].body->id.serial == world->hand.body.serial) {
            sq_weigh_held_body(world, &work->islands.sims.items[i]);
        }
    }
    sq_start_flow(&work->flow, world, wet);
    solve_islands(world, work);
    for (uint32_t i = 0; !wet && i < work->flow.law.substeps; i++) {
        sq_accelerate_flow(&work->flow);
        sq_move_flow(&work->flow, i);
    }
    sq_finish_flow(&work->flow);
}

static void remove_strays(sq_world *world, struct sq_workspace *work) {
    const sq_box furthest = sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_WANDER);
    work->strays.count = 0;
    for (uint32_t i = 0; i < work->islands.sims.count; i++) {
        const sq_body_sim *sim = &work->islands.sims.items[i];
        const bool held = world->hand.body.serial == sim->body->id.serial;
        if (sim->crushed) {
            sq_report(world, SQ_EVENT_POPPED, sim->body->id, sq_box_center(sim->bounds));
            SQ_PUSH_IN(world->heap, work->strays, sim->body->id.serial);
        } else if ((!held && !sq_box_overlaps(sim->bounds, world->settings.bounds)) ||
                   !sq_box_contains(furthest, sim->bounds.min) ||
                   !sq_box_contains(furthest, sim->bounds.max)) {
            sq_report(world, SQ_EVENT_LEFT_WORLD, sim->body->id, sq_box_center(sim->bounds));
            SQ_PUSH_IN(world->heap, work->strays, sim->body->id.serial);
        }
    }
    while (work->strays.count > 0) {
        sq_remove_body(world, (sq_body_id){work->strays.items[--work->strays.count]});
    }
}

static void raise_events(sq_world *world, struct sq_workspace *work) {
    for (uint32_t i = 0; i < work->solvers.count; i++) {
        sq_contact_samples *samples = &work->solvers.items[i].samples;
        SQ_APPEND_IN(world->heap, work->reporter.samples, samples->items, samples->count);
        samples->count = 0;
    }
    sq_report_contacts(world, &work->reporter);
    sq_update_sensors(world, &work->spare_visits);
}

/* Those that were polled, and those that have had a whole tick in which to be. */
static void drop_spent_events(sq_world *world) {
    const uint32_t spent =
        world->events_polled > world->events_stale ? world->events_polled : world->events_stale;
    if (spent > 0) {
        SQ_ERASE(world->events, 0, spent);
    }
    world->events_polled = 0;
}

static struct sq_workspace *workspace_of(sq_world *world) {
    if (!world->workspace) {
        world->workspace = sq_allocate_in(world->heap, 1, sizeof *world->workspace);
        world->workspace->islands.heap = world->heap;
        world->workspace->shared.flow = &world->workspace->flow;
    }
    return world->workspace;
}

static void step_world(sq_world *world, struct sq_workspace *work) {
    sq_tune(world);                      /* substeps and limits */
    prepare_bodies(world, &work->fresh); /* places, wakes and inflates */
    sq_supply_liquid(world);             /* taps, and room for what was placed */
    sq_change_rest_lengths(world);       /* muscles and clay */
    sq_blow_gusts(world);
    sq_move_attractors(world);

    find_islands(world, work); /* the broad phase */
    /* The narrow phase and the substeps: see solver.c. */
    (sq_liquid_is_awake(&world->liquid) ? solve_with_liquid : solve_islands)(world, work);
    world->moving_ticks += work->islands.sims.count > 0;
    store_contact_cache(world, work);
    sq_store_overlaps(world, &work->islands);
    sq_update_sleep(world, &work->islands);
    sq_move_walls(world);

    raise_events(world, work);
    remove_strays(world, work); /* and the crushed */
    sq_remove_broken_joints(world);
    sq_wear_out(world); /* tears and vents */
}

void sq_world_tick(sq_world *world) {
    if (!world) {
        return;
    }
    drop_spent_events(world);
    sq_plan_wall_motion(world);
    if (world->bodies.count > 0 || world->liquid.count > 0 || world->taps.count > 0) {
        step_world(world, workspace_of(world));
    } else {
        sq_move_walls(world);
        raise_events(world, workspace_of(world)); /* the last contacts end */
    }
    sq_tidy_liquid(world);
    world->events_stale = world->events.count;
    if (SQ_CHECKED) {
        sq_assert_world(world);
        sq_assert_scratch_is_clear(world, &world->workspace->shared);
    }
}
