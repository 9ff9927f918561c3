#include "engine/step/stages.h"

#include "base/portable.h"
#include "engine/contact/adhesion.h"
#include "engine/contact/moving_walls.h"
#include "engine/contact/restitution.h"
#include "engine/contact/wall_contacts.h"
#include "engine/dynamics/calm.h"
#include "engine/dynamics/force_fields.h"
#include "engine/dynamics/forces.h"
#include "engine/dynamics/hand.h"
#include "engine/dynamics/rolling.h"
#include "engine/dynamics/stiffening.h"
#include "engine/dynamics/surroundings.h"
#include "engine/dynamics/viscoelasticity.h"
#include "engine/recovery/shape_recovery.h"
#include "engine/rigid/nodes.h"
#include "engine/state/geometry.h"
#include "engine/step/invariants.h"
#include "engine/step/prefetch.h"
#include "engine/step/speculative_margin.h"

static bool is_held(const sq_world *world, const sq_body_sim *sim) {
    return sim->body->id.serial == world->hand.body.serial;
}

/* Its contacts change so little from one substep to the next that they need less attention. */
static bool is_slow(const sq_step *step, const sq_tile *tile) {
    return tile->fastest * step->island->substep < SQ_SLOW_STRIDE;
}

static bool may_be_crushed(const sq_step *step, const sq_body_sim *sim, sq_tile *tile) {
    const sq_body *body = sim->body;
    if (!body->closed || body->cells.count == 0 ||
        body->tuning.cell_substeps == body->tuning.substeps) {
        return false;
    }
    const bool may_be_hit =
        step->island->pair_count > 0 ||
        !sq_is_clear_of_walls(step->world, sim, sim->speed * SQ_TICK_SECONDS, 0.0f, &tile->found);
    return (may_be_hit && sq_is_too_fast_for_springs(sim)) ||
           sq_has_cell_below(step->world, body, SQ_CELL_ALERT_SHARE);
}

void sq_stage_prepare(const sq_step *step, sq_tile *tile) {
    sq_enter_profile_zone(step->world, SQ_ZONE_UPKEEP);
    sq_world *world = step->world;
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        sq_prefetch_for_start(world, tile, i);
        sq_remember_motion(world, sim->body);
        if (is_held(world, sim)) {
            sq_prepare_hand(world, sim);
        }
        sim->field_frequency = sq_field_frequency(world, sim->body);
        sim->driven = sq_is_driven(world, sim);
        if (sq_is_windy(world)) {
            sq_measure_air_drag(world, sim->body,
                                step->shared->integration.air_drag + sim->body->particles.first);
        }
        if (step->island->watched) {
            sim->start_velocity = sq_mass_mean(world, sim->body, sq_velocities(world, sim->body));
        }
        sim->stale = true;
        sim->closing_speed = sim->speed;

        tile->fastest = sq_max(i > 0 ? tile->fastest : 0.0f, sim->speed);
        sim->squashed = sq_has_cell_below(world, sim->body, SQ_CELL_SQUASHED_SHARE);
        sim->substeps = may_be_crushed(step, sim, tile) ? sim->body->tuning.cell_substeps
                                                        : sim->body->tuning.substeps;
        sq_measure_gas(world, sim);
        const sq_body_tuning *tuning = &sim->body->tuning;
        if (tuning->stiffens) {
            sim->stiffened_rate = sq_stiffened_rate(
                world, world->spring_blocks.items + tuning->spring_blocks.first,
                tuning->spring_blocks.count, sq_positions(world, sim->body), tuning->spring_rate);
        }
    }
    if (step->island->comoving) {
        sq_bound_velocities(world, tile);
    }
}

void sq_stage_limit_forces(const sq_step *step, sq_tile *tile) {
    const float euler_substep = step->island->substep * (step->island->heun ? 2.0f : 1.0f);
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        const sq_body_tuning *tuning = &sim->body->tuning;
        sim->law = (sq_spring_law){
            sim->body->kind == SQ_CLOTH, tuning->relaxation,
            tuning->stiffens ? sq_most_stiffening(tuning->spring_rate, euler_substep) : 0.0f};
        sq_cap_pressure(sim, euler_substep);
        sq_load_stresses(step->world, sim);
    }
}

void sq_stage_find_contacts(const sq_step *step, sq_tile *tile) {
    if (step->island->comoving && tile->sims.count > 0) {
        sq_measure_wall_clearance(step->world, step->island->substep, tile);
        sq_update_closing_speeds(tile);
    }
    sq_detect(step->world, step->island, SQ_TICK_SECONDS, &step->shared->warm_start, tile);
}

void sq_stage_refresh_contacts(const sq_step *step, sq_tile *tile) {
    sq_detect(step->world, step->island, step->seconds_left, NULL, tile);
}

static void measure_set(const sq_step *step, const sq_contact_set *set, sq_kinematics now,
                        float seconds) {
    for (uint32_t color = 0; color < set->color_count; color++) {
        step->world->kernels->measure_contacts(sq_color_run(set, color), now, seconds);
    }
}

static void measure_walls(const sq_step *step, const sq_contact_set *set, sq_kinematics now) {
    const bool lively = step->world->lively_walls.count > 0;
    if (lively) {
        sq_place_moving_walls(step->world, set, step->elapsed);
    }
    measure_set(step, set, now, step->island->substep);
    if (lively) {
        sq_add_wall_velocities(step->world, set, step->elapsed);
    }
}

void sq_stage_measure_contacts(const sq_step *step, sq_tile *tile) {
    sq_enter_profile_zone(step->world, SQ_ZONE_CONTACTS);
    const sq_kinematics now = {step->world->particles.position, step->world->particles.velocity};
    const float substep = step->island->substep;
    measure_walls(step, &tile->contacts[SQ_ON_WALLS], now);
    measure_walls(step, &tile->contacts[SQ_ON_CORNERS], now);
    if (step->shared->sticky_walls) {
        sq_deaden_rebounds(step->world, &tile->contacts[SQ_ON_WALLS], substep);
    }
    if (!is_slow(step, tile)) {
        measure_set(step, &tile->contacts[SQ_BETWEEN_BODIES], now, substep);
        tile->measured_ahead = 0;
    } else if (tile->measured_ahead > 0) {
        tile->measured_ahead--;
    } else {
        measure_set(step, &tile->contacts[SQ_BETWEEN_BODIES], (sq_kinematics){now.position, NULL},
                    SQ_SLOW_SUBSTEPS * substep);
        tile->measured_ahead = SQ_SLOW_SUBSTEPS - 1;
    }
}

void sq_stage_predict(const sq_step *step, sq_tile *tile) {
    sq_enter_profile_zone(step->world, SQ_ZONE_FORCES);
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_predict_heun(step->world, step->island, tile->sims.items[i], &step->velocity_step,
                        &step->shared->integration);
    }
}

void sq_stage_integrate_velocities(const sq_step *step, sq_tile *tile) {
    sq_enter_profile_zone(step->world, SQ_ZONE_FORCES);
    sq_world *world = step->world;
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        const sq_body_sim *sim = tile->sims.items[i];
        sq_prefetch_for_forces(step, tile, i);
        if (sq_is_rigid(sim->body)) {
            sq_load_rigid(world, sim, step->island->heun, &step->shared->integration);
        } else {
            (step->island->heun ? sq_correct_heun : sq_step_euler)(world, sim, &step->velocity_step,
                                                                   &step->shared->integration);
        }
        if (is_held(world, sim)) {
            sq_pull_with_hand(world, sim, step->island->substep);
        }
        if (sim->body->recovery.shape_ticks > 0) {
            sq_recover_shape(world, sim->body, step->island->substep);
        }
    }
}

/* Walls go last, so they win over any load. */
static void for_each_color(const sq_step *step, const sq_tile *tile,
                           void (*kernel)(sq_contact_run, sq_vec2 *)) {
    for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
        for (uint32_t color = 0; color < tile->contacts[family].color_count; color++) {
            kernel(sq_color_run(&tile->contacts[family], color), step->world->particles.velocity);
        }
    }
}

void sq_stage_depenetrate(const sq_step *step, sq_tile *tile) {
    sq_enter_profile_zone(step->world, SQ_ZONE_CONTACTS);
    sq_depenetrate(step->world, &tile->depenetration, step->island->substep);
}

void sq_stage_warm_start(const sq_step *step, sq_tile *tile) {
    for_each_color(step, tile, step->world->kernels->warm_start);
}

void sq_stage_solve_contacts(const sq_step *step, sq_tile *tile) {
    sq_prefetch_for_solving(step->world, tile);

    for (uint32_t pass = 0; pass < SQ_SOLVER_PASSES; pass++) {
        for_each_color(step, tile, step->world->kernels->solve_contacts);
    }
    if (step->shared->sticky_walls) {
        sq_hold_stuck_particles(step->world, step->island, &tile->contacts[SQ_ON_WALLS],
                                step->island->heun ? step->shared->integration.mean_velocity
                                                   : NULL);
    }
    if (SQ_CHECKED) {
        sq_assert_impulses(step->world, tile);
    }
    for (uint32_t family = 0; step->island->watched && family < SQ_FAMILY_COUNT; family++) {
        sq_sample_contacts(step->world, step->island, &tile->contacts[family], &tile->samples);
    }
    for (uint32_t family = SQ_ON_WALLS; step->shared->bouncy_walls && family < SQ_FAMILY_COUNT;
         family++) {
        sq_note_wall_blows(step->world, step->island, &tile->contacts[family]);
    }
    /* Heun moves a free particle by its mean velocity, but a contact has ruled on the final one. */
    for (uint32_t family = 0; step->island->heun && family < SQ_FAMILY_COUNT; family++) {
        sq_zero_where_loaded(&tile->contacts[family], step->shared->integration.mean_velocity);
    }
}

/* Fills in the velocities by which the body moves. */
static void find_travel(const sq_step *step, sq_body_sim *sim, sq_vec2 *travel) {
    sq_vec2 *velocity = step->world->particles.velocity;
    if (!sq_is_rigid(sim->body)) {
        sq_cap_speeds(step->world, sim, velocity);
    }
    if (travel != velocity) {
        for (uint32_t i = sim->body->particles.first; i < sq_end(sim->body->particles); i++) {
            travel[i] = sq_add(velocity[i], travel[i]);
        }
        sq_cap_speeds(step->world, sim, travel);
    }
    sim->closing_speed = sim->speed;
}

/* The velocities by which particles move. */
static sq_vec2 *travel_of(const sq_step *step) {
    return step->island->heun ? step->shared->integration.mean_velocity
                              : step->world->particles.velocity;
}

void sq_stage_sweep_against_walls(const sq_step *step, sq_tile *tile) {
    sq_enter_profile_zone(step->world, SQ_ZONE_POSITIONS);
    sq_vec2 *travel = travel_of(step);
    float wall_speed = 0.0f;
    tile->fastest = 0.0f;
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        find_travel(step, tile->sims.items[i], travel);
        wall_speed = sq_max(wall_speed, tile->sims.items[i]->wall_speed);
        tile->fastest = sq_max(tile->fastest, tile->sims.items[i]->speed);
    }
    sq_sweep_against_walls(
        &(sq_sweep){step->world, step->island, travel, step->move, step->elapsed,
                    (sq_max(tile->fastest, wall_speed) + wall_speed) * step->move.seconds},
        tile->contacts);
}

void sq_stage_integrate_positions(const sq_step *step, sq_tile *tile) {
    sq_world *world = step->world;
    const float substep = step->island->substep;
    const sq_vec2 *travel = travel_of(step);
    if (SQ_CHECKED) {
        sq_assert_travel(step, tile, travel);
    }
    if (step->island->comoving) {
        sq_bound_velocities(world, tile);
        sq_update_closing_speeds(tile);
    }

    tile->stale = false;
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        const sq_range run = sim->body->particles;

        if (sq_is_rigid(sim->body)) {
            sq_move_rigid(step->machine, sim, step->seconds_left == 0.0f);
        } else {
            world->kernels->integrate_positions(world->particles.position + run.first,
                                                travel + run.first, run.count, step->move);
        }
        sim->stale = sq_consume_margin(sim, substep) && step->seconds_left > 0.0f;

        tile->stale |= sim->stale;
    }
    if (tile->stale) {
        sq_stage_refresh_contacts(step, tile);
    }
}

static void add_pair_load(const sq_pair *pair) {
    const float load = sq_length(pair->pushed);
    for (uint32_t side = 0; side < 2; side++) {
        sq_support *support = &pair->sims[side]->support;
        support->touching = true;
        support->load += load;
    }
}

void sq_stage_retire_contacts(const sq_step *step, sq_tile *tile) {
    sq_enter_profile_zone(step->world, SQ_ZONE_UPKEEP);
    sq_world *world = step->world;
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        const sq_particle_span particles = sq_particles_of(world, sim->body);
        /* A rigid body has no wobble to calm, and its contacts resist its rolling. */
        if (!sq_is_rigid(sim->body) || is_held(world, sim)) {
            sim->motion = world->kernels->fit_motion(&particles, &sim->inertia);
        }
        sim->bounds = sq_bounds(world, sim->body);
    }
    tile->contact_cache.count = 0;
    for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
        sq_retire_contacts(world, step->island, &tile->contacts[family], &tile->contact_cache);
    }
    for (uint32_t i = 0; i < tile->pairs.count; i++) {
        sq_review_jam(world, tile->pairs.items[i]);
        if (tile->pairs.items[i]->pressed > 0.0f) {
            add_pair_load(tile->pairs.items[i]);
            sq_resist_rolling_together(tile->pairs.items[i], step->island->substep);
        }
    }
}

void sq_stage_dissipate(const sq_step *step, sq_tile *tile) {
    sq_world *world = step->world;
    const float stress_kept = (float)sq_decay(SQ_TICK_SECONDS / SQ_RELAXATION_SECONDS);
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        if (sq_is_rigid(sim->body) && !is_held(world, sim)) {
            continue;
        }
        sq_relax_stresses(world, sim, stress_kept);
        sq_resist_rolling_on_walls(sim, step->island->substep);
        sq_calm(world, sim, step->shared->integration.force + sim->body->particles.first);
    }
}

void sq_stage_finish(const sq_step *step, sq_tile *tile) {
    sq_world *world = step->world;
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        if (!step->shared->bouncy_walls) {
            sim->body->impact = (sq_impact){0};
        }
        sq_cap_speeds(world, sim, world->particles.velocity);
        if (!sq_is_rigid(sim->body)) {
            sq_review_shape(world, sim, step->island->substep);
        }
        if (sim->body->input.moving_pins) {
            sq_drive_pins(world, sim->body, false);
        }
        sim->body->input = (sq_body_input){0};
    }
}
