#include "engine3d/state/measures.h"

#include "base/portable.h"
#include "common/material.h"
#include "engine3d/state/surface.h"

float sq3_signed_volume(const sq3_body *body) {
    return body->closed
               ? (float)sq3_enclosed_volume(body->faces.items, body->faces.count, body->positions)
               : 0.0f;
}

float sq3_gas_volume(const sq3_body *body) {
    return sq_max(sq3_signed_volume(body), SQ3_MIN_GAS_VOLUME * body->rest_volume);
}

sq_energy sq3_measure_energy(const sq3_world *world, const sq3_body *body) {
    sq_energy energy = {0};
    for (uint32_t i = 0; i < body->particle_count; i++) {
        energy.kinetic += 0.5 * body->masses[i] * sq3_dot(body->velocities[i], body->velocities[i]);
        energy.gravity -=
            (double)body->masses[i] * sq3_dot(world->settings.gravity, body->positions[i]);
    }
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq3_spring_def *spring = &body->springs.items[i];
        const double length = sq3_distance(body->positions[spring->a], body->positions[spring->b]);
        energy.springs += sq_spring_energy(spring->stiffness, length - spring->rest,
                                           spring->stiffening * spring->rest);
    }
    if (body->gas > 0.0f) {
        energy.gas =
            sq3_gas_held(body) * sq_logarithm((double)body->rest_volume / sq3_gas_volume(body));
    }
    energy.total = energy.kinetic + energy.gravity + energy.springs + energy.gas;
    return energy;
}

double sq3_link_energy(const sq3_world *world, const sq3_link_def *link) {
    const sq3_spring_def *spring = &link->spring;
    const double length = sq3_distance(sq3_find_body(world, link->body_a)->positions[spring->a],
                                       sq3_find_body(world, link->body_b)->positions[spring->b]);
    return sq_spring_energy(spring->stiffness, length - spring->rest,
                            spring->stiffening * sq_max(spring->rest, SQ_LINK_LENGTH));
}

float sq3_spring_strain(const sq3_spring_def *spring, const sq_vec3 *positions) {
    return (sq3_distance(positions[spring->a], positions[spring->b]) - spring->rest) /
           sq_max(spring->rest, SQ_TINY_LENGTH);
}

sq3_spring_def sq3_mean_spring(const sq3_body *body) {
    double stiffness = 0.0;
    double damping = 0.0;
    float tear = 0.0f;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        stiffness += (double)body->springs.items[i].stiffness / body->springs.count;
        damping += (double)body->springs.items[i].damping / body->springs.count;
        tear = sq_max(tear, body->springs.items[i].tear);
    }
    return (sq3_spring_def){.stiffness = (float)stiffness, .damping = (float)damping, .tear = tear};
}

uint32_t sq3_nearest_particle(const sq3_body *body, sq_vec3 point) {
    uint32_t nearest = 0;
    float least = INFINITY;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const float distance = sq3_distance(body->positions[i], point);
        nearest = distance < least ? i : nearest;
        least = sq_min(least, distance);
    }
    return nearest;
}
