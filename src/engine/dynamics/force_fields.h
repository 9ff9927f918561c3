/* Forces that reach across the world: those of attractors and of repelling walls. Damping aside,
 * each is the slope of a potential energy. The arrays start at the body's first particle. */
#pragma once

#include "engine/state/world.h"

/* Once a tick. An attractor that rides on one body stands still for the others until the next, as
 * they may be stepped on other threads. */
void sq_move_attractors(sq_world *world);

/* A bound on the angular frequency, in rad/s, at which the fields can swing its particles; 0 if
 * none acts on it. It does not depend on where the body is, so its substeps stay even. */
float sq_field_frequency(const sq_world *world, const sq_body *body);

void sq_add_field_forces(const sq_world *world, const sq_body *body, sq_kinematics state,
                         sq_vec2 *force);

/* Adds the accelerations of particles of liquid. Centring is for bodies, and does not act. */
void sq_add_field_pull(const sq_world *world, const sq_liquid_motion *motion, uint32_t count,
                       sq_vec2 *acceleration);

/* Only between ticks. */
double sq_field_energy(const sq_world *world, const sq_body *body);
