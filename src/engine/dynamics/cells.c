/* Springs cannot tell a triangle from its mirror image, so a crushed lattice may rest folded. Below
 * a share of its area each cell therefore pushes back; above it, the springs act alone. Cells are
 * as stiff beside the springs at any resolution, which takes more substeps than the springs do, so
 * those are spent only in a tick that may crush one. */
#include "engine/dynamics/forces.h"
#include "engine/state/geometry.h"
#include "engine/state/material.h"

/* How the area grows as one corner moves. */
static sq_vec2 area_gradient(const sq_cell *cell, const sq_vec2 *points, uint32_t corner) {
    const sq_vec2 opposite =
        sq_sub(points[cell->corners[(corner + 2) % 3]], points[cell->corners[(corner + 1) % 3]]);
    return sq_scale(sq_left(opposite), 0.5f);
}

float sq_cell_inverse_mass(const sq_cell *cell, const sq_vec2 *points, const float *inverse_mass) {
    float area_inverse_mass = 0.0f;
    for (uint32_t k = 0; k < 3; k++) {
        area_inverse_mass +=
            inverse_mass[cell->corners[k]] * sq_length_squared(area_gradient(cell, points, k));
    }
    return area_inverse_mass;
}

void sq_add_cell_forces(const sq_world *world, const sq_body_sim *sim, sq_kinematics state,
                        sq_vec2 *force) {
    const sq_body *body = sim->body;
    const float *inverse_mass = world->particles.inverse_mass + body->particles.first;
    const float steps_a_second = (float)(SQ_TICKS_PER_SECOND * sim->substeps);
    const float share = 0.5f * SQ_CELL_BUDGET / (float)body->geometry.cells_per_particle;
    const sq_cell *cells = sq_cells(world, body);
    for (uint32_t i = world->kernels->find_crushed(cells, body->cells.count, state.position,
                                                   SQ_CELL_FREE_SHARE);
         i < body->cells.count; i++) {
        const sq_cell *cell = &cells[i];
        const float missing =
            SQ_CELL_FREE_SHARE * cell->rest_area - sq_cell_area(cell, state.position);
        if (missing <= 0.0f) {
            continue;
        }
        float growth = 0.0f; /* m^2/s */
        for (uint32_t k = 0; k < 3; k++) {
            growth +=
                sq_dot(area_gradient(cell, state.position, k), state.velocity[cell->corners[k]]);
        }
        const float wanted = steps_a_second * sq_min(missing, cell->rest_area) - 0.5f * growth;
        const float area_inverse_mass = sq_max(
            sq_cell_inverse_mass(cell, state.position, inverse_mass), cell->rest_inverse_mass);
        const float pressure = share * steps_a_second * sq_max(wanted, 0.0f) / area_inverse_mass;
        for (uint32_t k = 0; k < 3; k++) {
            sq_vec2 *total = &force[cell->corners[k]];
            *total = sq_add_scaled(*total, area_gradient(cell, state.position, k), pressure);
        }
    }
}

bool sq_is_too_fast_for_springs(const sq_body_sim *sim) {
    const sq_body *body = sim->body;
    const float cell_size_squared = body->geometry.rest_area / (float)body->cells.count;
    return sim->speed * sim->speed >
           SQ_CRUSHING_MACH * SQ_CRUSHING_MACH * cell_size_squared * body->tuning.spring_rate;
}

bool sq_has_cell_below(const sq_world *world, const sq_body *body, float share) {
    return body->closed && body->cells.count > 0 &&
           world->kernels->find_crushed(sq_cells(world, body), body->cells.count,
                                        sq_positions(world, body), share) < body->cells.count;
}
