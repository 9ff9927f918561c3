/* The forces inside a body. The arrays start at its first particle. */
#pragma once

#include "engine/state/island.h"

/* Adds those of its springs, its gas and its cells to `force`. */
void sq_add_body_forces(const sq_world *world, const sq_body_sim *sim, sq_kinematics state,
                        sq_vec2 *force);

/* Fills in the body's gas, and how hard it is to integrate in the present pose. */
void sq_measure_gas(const sq_world *world, sq_body_sim *sim);

/* Limits its pressure to what steps of this length can bear. */
void sq_cap_pressure(sq_body_sim *sim, float substep);

/* Keeps the cells of a closed body from being crushed flat or turned inside out. */
void sq_add_cell_forces(const sq_world *world, const sq_body_sim *sim, sq_kinematics state,
                        sq_vec2 *force);
float sq_cell_inverse_mass(const sq_cell *cell, const sq_vec2 *points, const float *inverse_mass);
/* Whether a blow at its present speed would crush its cells before the rest could slow down. */
bool sq_is_too_fast_for_springs(const sq_body_sim *sim);
/* `share` is of a cell's rest area. */
bool sq_has_cell_below(const sq_world *world, const sq_body *body, float share);
