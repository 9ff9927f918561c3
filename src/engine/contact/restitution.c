#include "engine/contact/restitution.h"

#include "engine/state/energy.h"
#include "engine/state/geometry.h"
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
            if (impulse > 0.0f) {
                sq_wall_blow *blow = &island->sims[it->owner[lane]].blow;
                blow->impulse =
                    sq_add_scaled(blow->impulse, sq_v(it->normal_x[lane], it->normal_y[lane]),
                                  set->family == SQ_ON_CORNERS ? -impulse : impulse);
                blow->total += impulse;
                blow->bouncy += impulse * sq_wall_of_contact(world, &run, i)->bounce;
            }
        }
    }
}

static sq_kinematics state_before(const sq_world *world, const sq_body *body) {
    return (sq_kinematics){world->particles.last_position + body->particles.first,
                           world->particles.last_velocity + body->particles.first};
}

static float inner_energy(const sq_world *world, const sq_body *body, sq_kinematics state) {
    const sq_energy energy = sq_measure_energy(world, body, state);
    return (float)(energy.kinetic + energy.springs + energy.gas);
}

static sq_impact begin_impact(const sq_world *world, const sq_body_sim *sim) {
    const sq_kinematics before = state_before(world, sim->body);
    const sq_vec2 normal = sq_unit_or(sim->blow.impulse, sq_v(0.0f, 0.0f));
    const float speed = -sq_dot(sq_mass_mean(world, sim->body, before.velocity), normal);
    if (!(speed > SQ_MIN_BOUNCE_SPEED)) {
        return (sq_impact){0};
    }
    return (sq_impact){sq_min(sim->blow.bouncy / sim->blow.total, 1.0f),
                       sq_min(speed, SQ_MAX_SPEED), inner_energy(world, sim->body, before), normal,
                       sq_mass_mean(world, sim->body, before.position)};
}

/* It gives neither more than was lost, nor more than a perfect rebound along the normal needs. */
static void throw_back(sq_world *world, const sq_body_sim *sim, float speed) {
    const sq_body *body = sim->body;
    const sq_impact *impact = &body->impact;
    const sq_vec2 gravity = world->settings.gravity;
    const sq_vec2 moved = sq_sub(sim->motion.center, impact->center);
    sq_vec2 *velocity = sq_velocities(world, body);
    const float lost =
        (impact->energy -
         inner_energy(world, body, (sq_kinematics){sq_positions(world, body), velocity})) /
            body->mass +
        sq_dot(gravity, moved);
    const float wanting = 0.5f * (impact->speed * impact->speed - speed * speed) +
                          sq_dot(gravity, impact->normal) * sq_dot(moved, impact->normal);
    const float returned =
        impact->bounce * impact->bounce * sq_max(sq_min(lost, wanting), 0.0f); /* J/kg */
    const float gain = sqrtf(speed * speed + 2.0f * returned) - speed;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        velocity[i] = sq_add_scaled(velocity[i], impact->normal, gain);
    }
}

void sq_follow_impact(sq_world *world, const sq_body_sim *sim) {
    sq_body *body = sim->body;
    /* What goes into another body, or into the hand, is not lost, and must not be made good. */
    const bool alone = sim->support.load == 0.0f && body->pin_count == 0 &&
                       world->hand.body.serial != body->id.serial;
    if (!alone || !body->closed) {
        body->impact = (sq_impact){0};
        return;
    }
    if (body->impact.bounce == 0.0f && sim->blow.bouncy > 0.0f) {
        body->impact = begin_impact(world, sim);
    }
    if (body->impact.bounce > 0.0f) {
        const float speed = sq_dot(sim->motion.velocity, body->impact.normal);
        const float before = sq_dot(sq_mass_mean(world, body, state_before(world, body).velocity),
                                    body->impact.normal);
        const bool sprung = speed > -SQ_SLEEP_SPEED && speed <= before;
        if (sprung) {
            throw_back(world, sim, speed);
        }
        if (sprung || sim->blow.total == 0.0f) {
            body->impact = (sq_impact){0};
        }
    }
}
