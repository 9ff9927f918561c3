/* Energy, for a program to read. It never feeds back into the simulation. */
#include "engine/state/geometry.h"
#include "engine/state/validate.h"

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
        energy->gas += gas * log((double)body->geometry.rest_area / sq_gas_area(world, body));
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
