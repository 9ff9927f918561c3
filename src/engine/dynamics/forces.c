#include "engine/dynamics/forces.h"

#include "engine/state/geometry.h"
#include "engine/state/material.h"

/* For any outline; a plain ring has a kernel of its own. */
static void add_gas_forces(const sq_world *world, const sq_body_sim *sim, const sq_vec2 *position,
                           sq_vec2 *force) {
    const sq_body *body = sim->body;
    const sq_edge *edges = sq_edges(world, body);
    const float pressure =
        sq_pressure_on_skin(&sim->gas, sq_outline_area(edges, body->edges.count, position));
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_edge edge = edges[i];
        if (world->particles.flags[body->particles.first + edge.a] & SQ_VENT) {
            continue; /* nothing pushes back here, which is what drives a popped ball like a rocket
                       */
        }
        const sq_vec2 half =
            sq_scale(sq_right(sq_sub(position[edge.b], position[edge.a])), 0.5f * pressure);
        force[edge.a] = sq_add(force[edge.a], half);
        force[edge.b] = sq_add(force[edge.b], half);
    }
}

void sq_add_body_forces(const sq_world *world, const sq_body_sim *sim, sq_kinematics state,
                        sq_vec2 *force) {
    const sq_body *body = sim->body;
    const sq_spring_block *springs = world->spring_blocks.items + body->tuning.spring_blocks.first;
    if (body->tuning.plain_ring) {
        world->kernels->add_ring(springs, body->particles.count, &sim->gas, state, force);
        return;
    }
    world->kernels->add_springs(springs, body->tuning.spring_blocks.count, sim->law, state, force);
    if (sim->gas.amount > 0.0f) {
        add_gas_forces(world, sim, state.position, force);
    }
    if (body->closed) {
        sq_add_cell_forces(world, sim, state, force);
    }
}

void sq_measure_gas(const sq_world *world, sq_body_sim *sim) {
    const sq_body *body = sim->body;
    sim->gas = sq_gas_of(body, body->tuning.stable_gas * body->chamber.filled);
    sim->mean_edge = sim->gas_inverse_mass = sim->gas_rate = 0.0f;
    if (sim->gas.amount > 0.0f && body->recovery.shape_ticks == 0) {
        const sq_edge_view outline = sq_view_edges(world, body);
        const sq_outline_size size = world->kernels->measure_outline(&outline);
        const float pressure = sq_gas_pressure(&sim->gas, size.area);
        sim->start_area = size.area;
        sim->gas.relaxation = sq_relaxation(body);
        sim->mean_edge = sqrtf(size.squares / (float)outline.count);
        sim->gas_inverse_mass = body->tuning.most_inverse_mass * size.squares;
        /* The first is the breathing mode; the second comes from the edges turning. */
        sim->gas_rate = sq_max(pressure / sim->gas.amount * pressure * sim->gas_inverse_mass,
                               2.0f * pressure * body->tuning.most_inverse_mass);
    }
}

/* The gas rate, solved for the pressure. */
void sq_cap_pressure(sq_body_sim *sim, float substep) {
    const float rate = SQ_GAS_BUDGET / (substep * substep);
    if (sim->gas_inverse_mass > 0.0f) {
        sim->gas.most_pressure = sq_min(sqrtf(rate * sim->gas.amount / sim->gas_inverse_mass),
                                        0.5f * rate / sim->body->tuning.most_inverse_mass);
    }
}
