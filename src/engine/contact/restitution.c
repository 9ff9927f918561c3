#include "engine/contact/restitution.h"

#include "engine/state/energy.h"
#include "engine/state/geometry.h"
#include "engine/state/wall_motion.h"
#include "engine/state/walls.h"

bool sq_has_bouncy_walls(const sq_world *world) {
    bool any = false;
    for (uint32_t i = 0; !any && i < world->walls.count; i++) {
        any = world->walls.items[i].bounce > 0.0f;
    }
    return any;
}

void sq_note_wall_blows(const sq_world *world, const sq_island *island, const sq_contact_set *set) {
    for (uint32_t color = 0; color < set->color_count; color++) {
        const sq_contact_run run = sq_color_run(set, color);
        for (uint32_t i = 0; i < set->colors[color].lanes; i += sq_color_stride(color)) {
            const sq_contact_block *it = &run.blocks[i / SQ_BLOCK];
            const uint32_t lane = i % SQ_BLOCK;
            const float impulse = it->normal_impulse[lane];
            if (impulse > 0.0f && island->sims[it->owner[lane]].body->closed) {
                sq_wall_blow *blow = &island->sims[it->owner[lane]].blow;
                blow->impulse =
                    sq_add_scaled(blow->impulse, sq_v(it->normal_x[lane], it->normal_y[lane]),
                                  set->family == SQ_ON_CORNERS ? -impulse : impulse);
                blow->total += impulse;
                const sq_wall *wall = sq_wall_of_contact(world, &run, i);
                blow->bouncy += sq_wall_moves(wall) ? 0.0f : impulse * wall->bounce;
            }
        }
    }
}

/* A body with all that is linked to it. */
typedef struct group {
    const sq_world *world;
    const sq_island *island;
    const sq_body_sim *first;
} group;

/* `values` has one for each particle of the world. */
static sq_vec2 group_mean(const group *all, const sq_vec2 *values) {
    sq_vec2 mean = {0.0f, 0.0f};
    for (const sq_body_sim *sim = all->first; sim; sim = sim->next_linked) {
        mean = sq_add_scaled(
            mean, sq_mass_mean(all->world, sim->body, values + sim->body->particles.first),
            sim->body->mass / sim->linked_mass);
    }
    return mean;
}

/* J, without that of gravity. */
static float inner_energy(const group *all, const sq_vec2 *positions, const sq_vec2 *velocities) {
    double total = 0.0;
    for (const sq_body_sim *sim = all->first; sim; sim = sim->next_linked) {
        const sq_range run = sim->body->particles;
        const sq_energy own = sq_measure_energy(
            all->world, sim->body, (sq_kinematics){positions + run.first, velocities + run.first});
        total += own.kinetic + own.springs + own.gas;
        for (uint32_t i = 0; i < all->island->link_count; i++) {
            const sq_spring *link = &all->island->all_links[all->island->links[i]].spring;
            total += sq_range_has(run, link->a) ? sq_link_energy(all->world, link, positions) : 0.0;
        }
    }
    return (float)total;
}

static sq_impact begin_impact(const group *all, const sq_wall_blow *blow) {
    const sq_particles *particles = &all->world->particles;
    const sq_vec2 normal = sq_unit_or(blow->impulse, sq_v(0.0f, 0.0f));
    const float speed = -sq_dot(group_mean(all, particles->last_velocity), normal);
    const float energy = speed > SQ_MIN_BOUNCE_SPEED
                             ? inner_energy(all, particles->last_position, particles->last_velocity)
                             : INFINITY;
    if (!isfinite(energy)) {
        return (sq_impact){0};
    }
    return (sq_impact){sq_min(blow->bouncy / blow->total, 1.0f), sq_min(speed, SQ_MAX_SPEED),
                       energy, normal, group_mean(all, particles->last_position)};
}

/* It gives neither more than was lost, nor more than a perfect rebound along the normal needs. */
static void throw_back(const group *all, const sq_impact *impact, float speed) {
    const sq_particles *particles = &all->world->particles;
    const sq_vec2 gravity = all->world->settings.gravity;
    const sq_vec2 moved = sq_sub(group_mean(all, particles->position), impact->center);
    const float lost =
        (impact->energy - inner_energy(all, particles->position, particles->velocity)) /
            all->first->linked_mass +
        sq_dot(gravity, moved);
    const float wanting = 0.5f * (impact->speed * impact->speed - speed * speed) +
                          sq_dot(gravity, impact->normal) * sq_dot(moved, impact->normal);
    const float returned =
        impact->bounce * impact->bounce * sq_max(sq_min(wanting, lost), 0.0f); /* J/kg */
    const float gain = sqrtf(speed * speed + 2.0f * returned) - speed;
    for (const sq_body_sim *sim = all->first; sim; sim = sim->next_linked) {
        for (uint32_t i = sim->body->particles.first; i < sq_end(sim->body->particles); i++) {
            particles->velocity[i] = sq_add_scaled(particles->velocity[i], impact->normal, gain);
        }
    }
}

/* False if anything else acts on it: what goes into that is not lost, and must not be made good. */
static bool sum_blows(const group *all, sq_wall_blow *blow) {
    for (const sq_body_sim *sim = all->first; sim; sim = sim->next_linked) {
        if (sim->support.load > 0.0f || sim->body->pin_count > 0 ||
            all->world->hand.body.serial == sim->body->id.serial) {
            return false;
        }
        blow->impulse = sq_add(blow->impulse, sim->blow.impulse);
        blow->total += sim->blow.total;
        blow->bouncy += sim->blow.bouncy;
    }
    return true;
}

static sq_impact follow_impact(const group *all, sq_impact impact) {
    sq_wall_blow blow = {0};
    if (!sum_blows(all, &blow)) {
        return (sq_impact){0};
    }
    impact = impact.bounce == 0.0f && blow.bouncy > 0.0f ? begin_impact(all, &blow) : impact;
    if (impact.bounce == 0.0f) {
        return impact;
    }
    const float speed = sq_dot(group_mean(all, all->world->particles.velocity), impact.normal);
    const float before =
        sq_dot(group_mean(all, all->world->particles.last_velocity), impact.normal);
    const bool sprung = speed > -SQ_SLEEP_SPEED && speed <= before;
    if (sprung) {
        throw_back(all, &impact, speed);
    }
    return sprung || blow.total == 0.0f ? (sq_impact){0} : impact;
}

void sq_follow_impacts(sq_world *world, const sq_island *island) {
    for (const sq_body_sim *sim = island->sims; sim < island->sims + island->body_count; sim++) {
        sim->body->impact = sim->follows
                                ? (sq_impact){0}
                                : follow_impact(&(group){world, island, sim}, sim->body->impact);
    }
}
