/* What a program may ask about the world. Nothing here feeds back into the simulation's floats. */
#include "engine/state/geometry.h"
#include "engine/state/validate.h"

static const sq_vec2 nowhere = {0.0f, 0.0f};

bool sq_body_exists(const sq_world *world, sq_body_id id) {
    return world && sq_find_body(world, id);
}

uint32_t sq_body_particle_count(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? body->particles.count : 0;
}

sq_vec2 sq_body_position(const sq_world *world, sq_body_id id, uint32_t particle) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_index(world, "particle", particle, body->particles.count)
               ? sq_positions(world, body)[particle]
               : nowhere;
}

sq_vec2 sq_body_velocity(const sq_world *world, sq_body_id id, uint32_t particle) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_index(world, "particle", particle, body->particles.count)
               ? sq_velocities(world, body)[particle]
               : nowhere;
}

uint32_t sq_body_outline_count(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? body->geometry.outline_count : 0;
}

uint32_t sq_body_outline_particle(const sq_world *world, sq_body_id id, uint32_t place) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_index(world, "place", place, body->geometry.outline_count)
               ? sq_edges(world, body)[place].a
               : 0;
}

sq_vec2 sq_body_center(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? sq_mass_mean(world, body, sq_positions(world, body)) : nowhere;
}

float sq_body_area(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? sq_area(world, body) : 0.0f;
}

float sq_body_gas(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? body->chamber.gas * body->chamber.filled : 0.0f;
}

static float gas_area(const sq_world *world, const sq_body *body) {
    return sq_max(sq_area(world, body), sq_gas_of(body, 0.0f).least_area);
}

float sq_body_pressure(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && body->closed ? body->chamber.gas * body->chamber.filled / gas_area(world, body)
                                : 0.0f;
}

float sq_body_peak_strain(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    float peak = 0.0f;
    for (uint32_t i = 0; body && i < body->springs.count; i++) {
        const float strain = sq_spring_strain(&sq_springs(world, body)[i],
                                              sq_positions(world, body), body->kind == SQ_CLOTH);
        peak = fabsf(strain) > fabsf(peak) ? strain : peak;
    }
    return peak;
}

static double spring_energy(const sq_world *world, const sq_spring *spring, const sq_vec2 *points,
                            bool pull_only) {
    const double stretch = sq_distance(points[spring->a], points[spring->b]) - spring->active_rest;
    const float stiffness = world->tuned ? spring->stable_stiffness : spring->stiffness;
    return pull_only && stretch < 0.0 ? 0.0 : 0.5 * stiffness * stretch * stretch;
}

static void add_energy(const sq_world *world, const sq_body *body, sq_energy *energy) {
    const sq_particles *all = &world->particles;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        energy->kinetic += 0.5 * all->mass[i] * sq_length_squared(all->velocity[i]);
        energy->gravity -= (double)all->mass[i] * sq_dot(world->settings.gravity, all->position[i]);
    }
    for (uint32_t i = 0; i < body->springs.count; i++) {
        energy->springs += spring_energy(world, &sq_springs(world, body)[i],
                                         sq_positions(world, body), body->kind == SQ_CLOTH);
    }
    if (body->chamber.gas > 0.0f) {
        const float gas =
            (world->tuned ? body->tuning.stable_gas : body->chamber.gas) * body->chamber.filled;
        energy->gas += gas * log((double)body->geometry.rest_area / gas_area(world, body));
    }
    energy->total = energy->kinetic + energy->gravity + energy->springs + energy->gas;
}

sq_energy sq_body_energy(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    sq_energy energy = {0};
    if (body) {
        add_energy(world, body, &energy);
    }
    return energy;
}

sq_energy sq_world_energy(const sq_world *world) {
    sq_energy energy = {0};
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        add_energy(world, &world->bodies.items[i], &energy);
    }
    for (uint32_t i = 0; world && i < world->links.count; i++) {
        const sq_spring spring = sq_link_spring(world, &world->links.items[i]);
        energy.springs += spring_energy(world, &spring, world->particles.position, false);
    }
    energy.total = energy.kinetic + energy.gravity + energy.springs + energy.gas;
    return energy;
}

sq_box sq_body_bounds(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? sq_bounds(world, body) : (sq_box){nowhere, nowhere};
}

sq_motion sq_body_motion(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? sq_fit_motion(world, body) : (sq_motion){0};
}

uint32_t sq_body_order(const sq_world *world, sq_body_id id) {
    return sq_inspect_body(world, id) ? sq_body_index(world, id) : SQ_NONE;
}

sq_pose sq_body_pose(const sq_world *world, sq_body_id id, const sq_vec2 *positions) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_vectors(world, "positions", positions, body->particles.count,
                                    SQ_MAX_SIGHT)
               ? sq_fit_pose(world, body, positions ? positions : sq_positions(world, body))
               : (sq_pose){0};
}
