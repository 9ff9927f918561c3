/* What follows from where a body's particles are and how they move. */
#pragma once

#include "base/matrix3.h"
#include "engine3d/state/world.h"

/* Share of the rest volume that a crushed or inverted body counts as, to keep its pressure finite.
 */
#define SQ3_MIN_GAS_VOLUME 0.001f

static inline sq3_box sq3_bounds(const sq3_body *body) {
    return sq3_box_of_points(body->positions, body->particle_count);
}

/* m^3; negative if it is inside out, and 0 if it is not closed. */
float sq3_signed_volume(const sq3_body *body);
float sq3_gas_volume(const sq3_body *body);

typedef struct sq3_rigid_fit {
    sq3_motion motion;
    /* 1/(kg m^2), about its centre. It is zero about the line of a straight rope, or any axis of a
     * lone particle. */
    sq3_matrix inverse_inertia;
} sq3_rigid_fit;

/* Pins count with the masses that they were given. */
sq3_rigid_fit sq3_fit_motion(const sq3_body *body);

/* Without its links. */
sq_energy sq3_measure_energy(const sq3_world *world, const sq3_body *body);
double sq3_link_energy(const sq3_world *world, const sq3_link_def *link);

/* Positive if it is stretched. */
float sq3_spring_strain(const sq3_spring_def *spring, const sq_vec3 *positions);

/* The mean stiffness and damping of its springs, and their highest strain of tearing. */
sq3_spring_def sq3_mean_spring(const sq3_body *body);

uint32_t sq3_nearest_particle(const sq3_body *body, sq_vec3 point);
