#include "engine/dynamics/integrate.h"

#include "base/portable.h"
#include "engine/dynamics/forces.h"
#include "engine/dynamics/surroundings.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid.h"

#include <string.h>

#define FASTEST_SQUARED (SQ_MAX_SPEED * SQ_MAX_SPEED)

void sq_reserve_integration(sq_integration *integration, const sq_world *world, bool for_heun) {
    const uint32_t count = world->particles.capacity;
    if (integration->capacity < count) {
        sq_free_integration(world->heap, integration);
        *integration = (sq_integration){
            .capacity = count,
            .force = memset(sq_enlarge(world->heap, NULL, 0, count, sizeof(sq_vec2)), 0,
                            count * sizeof(sq_vec2))};
    }
    if (sq_is_windy(world) && !integration->air_drag) {
        integration->air_drag =
            sq_allocate_in(world->heap, integration->capacity, sizeof(sq_air_drag));
    }
    if (for_heun && !integration->mean_velocity) {
        integration->first_force =
            sq_allocate_in(world->heap, integration->capacity, sizeof(sq_vec2));
        integration->trial_position =
            sq_allocate_in(world->heap, integration->capacity, sizeof(sq_vec2));
        integration->trial_velocity =
            sq_allocate_in(world->heap, integration->capacity, sizeof(sq_vec2));
        integration->mean_velocity =
            sq_allocate_in(world->heap, integration->capacity, sizeof(sq_vec2));
    }
}

void sq_free_integration(const sq_allocator *heap, sq_integration *integration) {
    sq_free_in(heap, integration->force);
    sq_free_in(heap, integration->air_drag);

    sq_free_in(heap, integration->first_force);
    sq_free_in(heap, integration->trial_position);
    sq_free_in(heap, integration->trial_velocity);
    sq_free_in(heap, integration->mean_velocity);
}

sq_velocity_step sq_plan_velocity_step(const sq_settings *settings, float substep) {
    const double loss = (double)settings->drag * substep;
    const double kept = sq_decay(loss);
    return (sq_velocity_step){settings->gravity, (float)kept,
                              loss > SQ_MIN_DRAG_LOSS ? (float)((1.0 - kept) / settings->drag)
                                                      : substep};
}

static inline void add_surroundings(const sq_world *world, const sq_body_sim *sim,
                                    sq_kinematics own, const sq_integration *with) {
    const uint32_t first = sim->body->particles.first;
    if (sim->driven) {
        sq_add_outside_forces(world, sim, own, with->force + first);
    }
    if (sq_is_windy(world)) {
        sq_add_air_drag(with->air_drag + first, own.velocity, sim->body->particles.count,
                        with->force + first);
    }
}

static void add_forces(const sq_world *world, const sq_body_sim *sim, sq_kinematics all,
                       const sq_integration *with) {
    const uint32_t first = sim->body->particles.first;
    const sq_kinematics own = {all.position + first, all.velocity + first};
    add_surroundings(world, sim, own, with);
    sq_add_body_forces(world, sim, own, with->force + first);
}

static sq_vec2 capped(sq_vec2 velocity) {
    return sq_length_squared(velocity) < INFINITY ? sq_shorten(velocity, SQ_MAX_SPEED)
                                                  : sq_v(0.0f, 0.0f);
}

/* Shares the momentum that the cap cuts off among the whole body, so that a burst inside it cannot
 * send it flying. That may take others past the cap; returns whether it is done. */
static bool redistribute_excess(const sq_body *body, const sq_particle_span *particles) {
    sq_vec2 lost = {0.0f, 0.0f};
    for (uint32_t i = 0; i < particles->count; i++) {
        const sq_vec2 uncapped = sq_length_squared(particles->velocity[i]) < INFINITY
                                     ? particles->velocity[i]
                                     : sq_v(0.0f, 0.0f);
        particles->velocity[i] = capped(uncapped);
        lost = sq_add_scaled(lost, sq_sub(uncapped, particles->velocity[i]),
                             particles->mass[i] / body->mass);
    }
    const bool shared = body->pin_count == 0 && sq_length_squared(lost) > SQ_MIN_EXCESS_SQUARED;
    for (uint32_t i = 0; shared && i < particles->count; i++) {
        particles->velocity[i] = sq_add(particles->velocity[i], sq_shorten(lost, SQ_MAX_SPEED));
    }
    return !shared;
}

void sq_drive_pins(const sq_world *world, const sq_body *body, bool moving) {
    const sq_particles *all = &world->particles;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (all->inverse_mass[i] == 0.0f) {
            all->velocity[i] = moving ? all->last_velocity[i] : sq_v(0.0f, 0.0f);
        }
    }
}

static void integrate_body(const sq_world *world, const sq_body *body,
                           const sq_velocity_step *velocity_step, const sq_integration *with) {
    const sq_particle_span particles = sq_particles_of(world, body);
    bool within_limit = world->kernels->integrate_velocities(velocity_step, &particles,
                                                             with->force + body->particles.first);
    for (uint32_t round = 0; !within_limit && round < SQ_SPEED_CAP_ROUNDS; round++) {
        within_limit = redistribute_excess(body, &particles);
    }
    if (body->input.moving_pins) {
        sq_drive_pins(world, body, true);
    }
}

void sq_step_euler(sq_world *world, const sq_body_sim *sim, const sq_velocity_step *velocity_step,
                   const sq_integration *with) {
    add_forces(world, sim, (sq_kinematics){world->particles.position, world->particles.velocity},
               with);
    integrate_body(world, sim->body, velocity_step, with);
}

/* Plain Heun feeds every undamped mode (omega h)^4 / 8 of its amplitude a step. Placing the trial a
 * little further ahead drains as much again, and changes the result only at third order. */
static float trial_seconds(const sq_island *island) {
    const float h = island->substep;
    return h * (1.0f + SQ_HEUN_LEAD * island->highest_rate * h * h);
}

void sq_predict_heun(sq_world *world, const sq_island *island, const sq_body_sim *sim,
                     const sq_velocity_step *velocity_step, const sq_integration *with) {
    const uint32_t first = sim->body->particles.first;
    sq_particle_span trial = sq_particles_of(world, sim->body);
    const size_t size = trial.count * sizeof(sq_vec2);
    if (sq_is_rigid(sim->body)) {
        memcpy(with->trial_position + first, trial.position, size);
        memcpy(with->trial_velocity + first, trial.velocity, size);
        return;
    }
    add_forces(world, sim, (sq_kinematics){world->particles.position, world->particles.velocity},
               with);
    memcpy(with->first_force + first, with->force + first, size);
    memcpy(with->trial_position + first, trial.position, size);
    world->kernels->integrate_positions(with->trial_position + first, trial.velocity, trial.count,
                                        (sq_move){trial_seconds(island), 0.0f});
    trial.velocity = memcpy(with->trial_velocity + first, trial.velocity, size);
    (void)world->kernels->integrate_velocities(velocity_step, &trial, with->force + first);
}

void sq_correct_heun(sq_world *world, const sq_body_sim *sim, const sq_velocity_step *velocity_step,
                     const sq_integration *with) {
    const sq_range run = sim->body->particles;
    const sq_vec2 *velocity = world->particles.velocity;
    add_forces(world, sim, (sq_kinematics){with->trial_position, with->trial_velocity}, with);
    for (uint32_t i = run.first; i < sq_end(run); i++) {
        with->force[i] = sq_lerp(with->first_force[i], with->force[i], 0.5f);
        with->mean_velocity[i] = sq_lerp(velocity[i], with->trial_velocity[i], 0.5f);
    }
    integrate_body(world, sim->body, velocity_step, with);
    for (uint32_t i = run.first; i < sq_end(run); i++) {
        const bool led = sim->body->recovery.shape_ticks > 0 || sq_is_pinned(world, i);
        with->mean_velocity[i] =
            led ? sq_v(0.0f, 0.0f) : sq_sub(with->mean_velocity[i], velocity[i]);
    }
}

/* Heun's method adds the links twice. */
void sq_load_rigid(const sq_world *world, const sq_body_sim *sim, bool heun,
                   const sq_integration *with) {
    const sq_range run = sim->body->particles;
    for (uint32_t i = run.first; heun && i < sq_end(run); i++) {
        with->force[i] = sq_scale(with->force[i], 0.5f);
        with->mean_velocity[i] = sq_v(0.0f, 0.0f);
    }
    add_surroundings(
        world, sim,
        (sq_kinematics){sq_positions(world, sim->body), sq_velocities(world, sim->body)}, with);
}

void sq_cap_speeds(const sq_world *world, sq_body_sim *sim, sq_vec2 *velocities) {
    const sq_range run = sim->body->particles;
    const float highest = world->kernels->top_speed(velocities + run.first, run.count);
    for (uint32_t i = run.first; highest > FASTEST_SQUARED && i < sq_end(run); i++) {
        velocities[i] = capped(velocities[i]);
    }
    sim->speed = sqrtf(sq_min(highest, FASTEST_SQUARED));
}
