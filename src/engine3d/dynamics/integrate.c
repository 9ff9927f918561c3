#include "engine3d/dynamics/integrate.h"

#include "base/portable.h"
#include "engine3d/dynamics/tuning.h"
#include "engine3d/dynamics/wind.h"
#include "engine3d/tolerances.h"

void sq3_load_motion(const sq3_kernels *kernels, const sq3_body *body) {
    sq3_sim *sim = body->sim;
    sq_four low = sq3_pad(body->positions[0]);
    sq_four high = low;
    sq_four sum = {0};
    float fastest = 0.0f;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const sq_four position = sim->collider.position[i] = sq3_pad(body->positions[i]);
        const sq_four velocity = sim->collider.velocity[i] = sq3_pad(body->velocities[i]);
        sim->collider.inverse_mass[i] = sq3_is_pinned(body, i) ? 0.0f : 1.0f / body->masses[i];
        low = sq3_padded_min(low, position);
        high = sq3_padded_max(high, position);
        sum += position;
        fastest = sq_max(fastest, sq3_padded_dot(velocity, velocity));
    }
    sim->bounds = (sq3_box){sq3_unpad(low), sq3_unpad(high)};
    sim->top_speed = sqrtf(fastest);
    sim->star_shaped = false;
    if (body->closed) {
        sim->volume =
            kernels->measure_surface(sim->collider.position, body->faces.items, body->faces.count,
                                     sum / (float)body->particle_count, &sim->star_shaped);
    }
}

void sq3_store_motion(const sq3_body *body) {
    const sq3_collider *moved = &body->sim->collider;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        body->last_positions[i] = body->positions[i];
        body->positions[i] = sq3_unpad(moved->position[i]);
        body->velocities[i] = sq3_unpad(moved->velocity[i]);
    }
}

void sq3_limit_motion(const sq3_body *body) {
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const sq_vec3 velocity = body->velocities[i];
        const float squared = sq3_dot(velocity, velocity);
        if (!(squared <= SQ_MAX_SPEED * SQ_MAX_SPEED)) {
            body->velocities[i] =
                isfinite(squared) ? sq3_limit(velocity, SQ_MAX_SPEED) : (sq_vec3){0};
        }
    }
    for (uint32_t i = 0; i < body->pins.count; i++) {
        /* One that the hand holds has a mass, and carries on. */
        if (body->sim->collider.inverse_mass[body->pins.items[i]] == 0.0f) {
            body->velocities[body->pins.items[i]] = sq3_v(0.0f, 0.0f, 0.0f);
        }
    }
}

/* ---- Forces ---- */

/* Replaces the forces. */
static void push_with_gas(const sq3_step *step, const sq3_body *body,
                          const sq3_particles *particles) {
    const sq3_enclosure inside = step->kernels->measure_enclosure(
        particles, body->faces.items, body->faces.count, particles->force);
    const float pressure =
        sq3_working_gas(body) /
        sq_max(inside.volume, sq3_least_gas_volume(body, inside.gradient, step->seconds));
    for (uint32_t i = 0; i < particles->count; i++) {
        particles->force[i] *= pressure / 6.0f;
    }
}

/* All but gravity. A body that is being led back to its shape does not resist. */
static void find_forces(const sq3_step *step, sq3_body *body, const sq3_particles *particles) {
    const sq3_tuning *tuning = &body->sim->tuning;
    const bool elastic = body->progress.shape_recovery_ticks == 0;
    if (elastic && sq3_working_gas(body) > 0.0f) {
        push_with_gas(step, body, particles);
    } else {
        memset(particles->force, 0, particles->count * sizeof *particles->force);
    }
    if (elastic) {
        body->progress.peaks =
            step->kernels->add_springs(particles, tuning, sq3_hardest(body, step->seconds));
        step->kernels->add_cells(particles, body->cells.items, tuning->cells, body->cells.count,
                                 SQ_CELL_BUDGET /
                                     (tuning->cell_crowding * step->seconds * step->seconds));
    }
    sq3_add_air_drag(body->sim, particles);
}

/* ---- Velocities ---- */

static sq3_particles particles_of(const sq3_body *body, sq_four *force) {
    const sq3_collider *own = &body->sim->collider;
    return (sq3_particles){own->position, own->velocity, own->inverse_mass, force, own->count};
}

static sq_four gravity_on(const sq3_step *step, const sq3_body *body) {
    return sq3_pad(step->world->settings.gravity) * (1.0f - body->lift);
}

static float drag_kept(const sq3_step *step) {
    const float drag = step->world->settings.drag;
    return drag > 0.0f ? (float)sq_decay((double)(drag * step->seconds)) : 1.0f;
}

static void step_by_euler(const sq3_step *step, sq3_body *body) {
    const sq3_particles now = particles_of(body, sq3_borrow_vectors(step, body, 1));
    find_forces(step, body, &now);
    const sq_four gravity = gravity_on(step, body);
    const float seconds = step->seconds;
    const float kept = drag_kept(step);
    sq_four *velocity = body->sim->collider.velocity;
    for (uint32_t i = 0; i < now.count; i++) {
        velocity[i] =
            (velocity[i] + (now.force[i] * now.inverse_mass[i] + gravity) * seconds) * kept;
    }
}

/* The velocity takes the mean of the accelerations now and after a trial step. The position takes
 * the mean of the velocities, which lags behind the new one. */
static void step_by_heun(const sq3_step *step, sq3_body *body) {
    sq3_sim *sim = body->sim;
    const uint32_t count = body->particle_count;
    sq_four *room = sq3_borrow_vectors(step, body, 4);
    sq_four *trial_position = room + 2 * (size_t)count;
    sq_four *trial_velocity = room + 3 * (size_t)count;
    const sq3_particles now = particles_of(body, room);
    const sq3_particles trial = {trial_position, trial_velocity, now.inverse_mass, room + count,
                                 count};
    const sq_four gravity = gravity_on(step, body);
    const float seconds = step->seconds;
    const float lead = sq_min(SQ3_HEUN_LEAD * sq3_top_rate(body) * seconds * seconds, 1.0f);
    find_forces(step, body, &now);
    for (uint32_t i = 0; i < count; i++) {
        trial_position[i] = now.position[i] + now.velocity[i] * (seconds * (1.0f + lead));
        trial_velocity[i] =
            now.inverse_mass[i] == 0.0f
                ? now.velocity[i]
                : now.velocity[i] + (now.force[i] * now.inverse_mass[i] + gravity) * seconds;
    }
    find_forces(step, body, &trial);

    const float kept = drag_kept(step);
    SQ_SET_COUNT_IN(step->heap, sim->predicted, count);
    SQ_SET_COUNT_IN(step->heap, sim->lag, count);
    for (uint32_t i = 0; i < count; i++) {
        const sq_four mean = (now.velocity[i] + trial_velocity[i]) * 0.5f;
        const sq_four rest = (trial.force[i] * now.inverse_mass[i] + gravity) * (0.5f * seconds);
        sim->collider.velocity[i] = sim->predicted.items[i] = (mean + rest) * kept;
        sim->lag.items[i] = rest * kept;
    }
}

void sq3_integrate_velocities(const sq3_step *step, sq3_body *body) {
    (step->heun ? step_by_heun : step_by_euler)(step, body);
    const sq3_collider *own = &body->sim->collider;
    for (uint32_t i = 0; i < body->pins.count; i++) {
        if (own->inverse_mass[body->pins.items[i]] == 0.0f) {
            own->velocity[body->pins.items[i]] = (sq_four){0};
        }
    }
}

/* ---- Positions ---- */

/* A particle that something has pushed since travels as it was pushed, as in Euler's method. */
void sq3_plan_travel(const sq3_step *step, const sq3_body *body) {
    const sq3_sim *sim = body->sim;
    for (uint32_t i = 0; step->heun && i < body->particle_count; i++) {
        const sq_four push = sim->collider.velocity[i] - sim->predicted.items[i];
        if (push[0] != 0.0f || push[1] != 0.0f || push[2] != 0.0f ||
            sim->collider.inverse_mass[i] == 0.0f ||
            !(sq3_padded_dot(sim->predicted.items[i], sim->predicted.items[i]) <
              SQ_MAX_SPEED * SQ_MAX_SPEED)) {
            sim->lag.items[i] = (sq_four){0};
        }
        sim->collider.velocity[i] -= sim->lag.items[i];
    }
}

float sq3_integrate_positions(const sq3_step *step, const sq3_body *body) {
    const sq3_sim *sim = body->sim;
    const float strayed = step->kernels->advance(&sim->collider, &sim->forecast, step->seconds);
    for (uint32_t i = 0; step->heun && i < body->particle_count; i++) {
        sim->collider.velocity[i] += sim->lag.items[i];
    }
    return strayed;
}
