#include "engine/state/energy.h"

#include "base/portable.h"
#include "common/material.h"
#include "engine/dynamics/force_fields.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid.h"
#include "engine/state/validate.h"

/* `length` is the one that its stiffening is a share of. */
static double spring_energy(const sq_world *world, const sq_spring *spring, const sq_vec2 *points,
                            bool pull_only, float length) {
    const double stretch = sq_distance(points[spring->a], points[spring->b]) - spring->active_rest;
    const float stiffness = world->tuned ? spring->stable_stiffness : spring->stiffness;
    return pull_only && stretch < 0.0
               ? 0.0
               : sq_spring_energy(stiffness, stretch, spring->stiffening * length);
}

double sq_link_energy(const sq_world *world, const sq_spring *link, const sq_vec2 *positions) {
    return spring_energy(world, link, positions, false, sq_max(link->rest, SQ_LINK_LENGTH));
}

static sq_energy with_total(sq_energy energy) {
    energy.total = energy.kinetic + energy.gravity + energy.springs + energy.gas;
    return energy;
}

sq_energy sq_measure_energy(const sq_world *world, const sq_body *body, sq_kinematics state) {
    const float *mass = world->particles.mass + body->particles.first;
    sq_energy energy = {0};
    if (sq_is_rigid(body)) {
        const sq_frame frame = sq_fit_rigid(world, body, state.position, state.velocity);
        energy.kinetic = 0.5 * frame.mass * sq_length_squared(frame.velocity) +
                         0.5 * frame.inertia * frame.spin * frame.spin;
        energy.gravity = -(double)frame.mass * sq_dot(world->settings.gravity, frame.center);
        return with_total(energy);
    }
    for (uint32_t i = 0; i < body->particles.count; i++) {
        energy.kinetic += 0.5 * mass[i] * sq_length_squared(state.velocity[i]);
        energy.gravity -= (double)mass[i] * sq_dot(world->settings.gravity, state.position[i]);
    }
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq_spring *spring = &sq_springs(world, body)[i];
        energy.springs +=
            spring_energy(world, spring, state.position, body->kind == SQ_CLOTH, spring->rest);
    }
    if (body->chamber.gas > 0.0f) {
        const float gas =
            (world->tuned ? body->tuning.stable_gas : body->chamber.gas) * body->chamber.filled;
        const float area =
            sq_max(sq_outline_area(sq_edges(world, body), body->edges.count, state.position),
                   sq_gas_of(body, 0.0f).least_area);
        energy.gas = gas * sq_logarithm((double)body->geometry.rest_area / area);
    }
    return with_total(energy);
}

sq_energy sq_body_energy(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body) {
        return (sq_energy){0};
    }
    sq_energy energy = sq_measure_energy(
        world, body, (sq_kinematics){sq_positions(world, body), sq_velocities(world, body)});
    energy.gravity += sq_field_energy(world, body);
    return with_total(energy);
}

sq_energy sq_world_energy(const sq_world *world) {
    sq_energy energy = {0};
    if (!world) {
        return energy;
    }
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_energy own = sq_body_energy(world, world->bodies.items[i].id);
        energy.kinetic += own.kinetic;
        energy.gravity += own.gravity;
        energy.springs += own.springs;
        energy.gas += own.gas;
    }
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        const double mass = sq_particle_mass(sq_kind_of(&world->liquid, i));
        const sq_liquid_motion motion = world->liquid.motion[i];
        energy.kinetic += 0.5 * mass * sq_length_squared(motion.velocity);
        energy.gravity -= mass * sq_dot(world->settings.gravity, motion.position);
    }
    for (uint32_t i = 0; i < sq_world_link_count(world); i++) {
        const sq_spring spring = sq_link_spring(world, &world->links.items[i]);
        energy.springs += sq_link_energy(world, &spring, world->particles.position);
    }
    return with_total(energy);
}
