#include "engine3d/contact/restitution.h"

static float energy_of(const sq3_world *world, const sq3_body *body) {
    return (float)sq3_measure_energy(world, body).total;
}

static bool can_bounce(const sq3_body *body) {
    return (body->closed || body->particle_count == 1) && body->pins.count == 0 &&
           !body->sim->has_links;
}

void sq3_note_approach(const sq3_world *world, const sq3_pair *pair) {
    sq3_blow *blow = &pair->a->sim->blow;
    if (pair->wall && pair->wall->def.bounce > 0.0f && can_bounce(pair->a) && !blow->expected) {
        blow->expected = true;
        blow->velocity = sq3_fit_motion(pair->a).motion.velocity;
        blow->energy =
            pair->a->sim->top_speed > SQ_MIN_BOUNCE_SPEED ? energy_of(world, pair->a) : 0.0f;
    }
}

void sq3_note_blow(const sq3_pair *pair) {
    sq3_blow *blow = &pair->a->sim->blow;
    if (pair->wall) {
        blow->impulse = sq3_add(blow->impulse, sq3_unpad(pair->load.impulse));
        blow->total += pair->load.total;
        blow->bouncy += pair->load.total * pair->wall->def.bounce;
    } else if (pair->load.total > 0.0f && !sq3_is_self(pair)) {
        blow->shared = pair->b->sim->blow.shared = true;
    }
}

static sq3_impact begin_impact(const sq3_world *world, const sq3_body *body) {
    const sq3_blow *blow = &body->sim->blow;
    const sq_vec3 normal = sq3_unit(blow->impulse);
    const float speed = -sq3_dot(blow->velocity, normal);
    if (speed <= SQ_MIN_BOUNCE_SPEED) {
        return (sq3_impact){0};
    }
    const float height =
        sq3_dot(sq3_fit_motion(body).motion.center, normal) + speed * SQ_TICK_SECONDS;
    const float pull = -sq3_dot(world->settings.gravity, normal) * (1.0f - body->lift);
    return (sq3_impact){sq_min(blow->bouncy / blow->total, 1.0f), blow->energy,
                        0.5f * speed * speed + pull * height, normal};
}

/* It gives neither more than was lost, nor more than a perfect rebound along the normal needs. */
static void throw_back(const sq3_world *world, const sq3_body *body, const sq3_motion *motion) {
    const sq3_impact *impact = &body->progress.impact;
    const float speed = sq3_dot(motion->velocity, impact->normal);
    const float pull = -sq3_dot(world->settings.gravity, impact->normal) * (1.0f - body->lift);
    const float wanting = impact->normal_energy - 0.5f * speed * speed -
                          pull * sq3_dot(motion->center, impact->normal);
    const float lost = (impact->energy - energy_of(world, body)) / body->mass;
    const float returned = impact->bounce * impact->bounce * sq_max(sq_min(wanting, lost), 0.0f);
    const float gain = sqrtf(speed * speed + 2.0f * returned) - speed;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        body->velocities[i] = sq3_add_scaled(body->velocities[i], impact->normal, gain);
    }
}

/* What goes into another body or the hand is not lost, and must not be made good. */
void sq3_follow_impact(const sq3_world *world, sq3_body *body, bool held) {
    const sq3_blow *blow = &body->sim->blow;
    sq3_impact *impact = &body->progress.impact;
    if (!blow->expected || blow->shared || held) {
        *impact = (sq3_impact){0};
        return;
    }
    if (impact->bounce == 0.0f && blow->bouncy > 0.0f) {
        *impact = begin_impact(world, body);
    }
    if (impact->bounce == 0.0f) {
        return;
    }
    const sq3_motion motion = sq3_fit_motion(body).motion;
    const float speed = sq3_dot(motion.velocity, impact->normal);
    const bool sprung = speed > -SQ_SLEEP_SPEED &&
                        speed <= sq3_dot(blow->velocity, impact->normal) + SQ_SLEEP_DRIFT;
    if (sprung) {
        throw_back(world, body, &motion);
    }
    *impact = sprung || blow->total == 0.0f ? (sq3_impact){0} : *impact;
}
