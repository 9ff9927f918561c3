/* From forces to new velocities, a body at a time. Positions move later, once contacts have had
 * their say. */
#pragma once

#include "engine/dynamics/wind.h"
#include "engine/state/island.h"

/* One value for each particle of the world. */
typedef struct sq_integration {
    uint32_t capacity;
    sq_vec2 *force; /* gathers for one step of the velocities, which leaves it zero again */

    sq_air_drag *air_drag; /* only in wind */

    /* Only for Heun. */
    sq_vec2 *first_force, *trial_position, *trial_velocity;
    sq_vec2 *mean_velocity; /* over the substep; less the final one, until contacts are solved */
} sq_integration;

void sq_reserve_integration(sq_integration *integration, const sq_world *world, bool for_heun);
void sq_free_integration(const sq_allocator *heap, sq_integration *integration);

sq_velocity_step sq_plan_velocity_step(const sq_settings *settings, float substep);

/* Each adds the body's own forces to whatever links have put in `force`. */
void sq_step_euler(sq_world *world, const sq_body_sim *sim, const sq_velocity_step *velocity_step,
                   const sq_integration *with);
void sq_predict_heun(sq_world *world, const sq_island *island, const sq_body_sim *sim,
                     const sq_velocity_step *velocity_step, const sq_integration *with);
void sq_correct_heun(sq_world *world, const sq_body_sim *sim, const sq_velocity_step *velocity_step,
                     const sq_integration *with);

/* Caps the body's speeds and notes the highest. A value that is not finite becomes zero. */
void sq_cap_speeds(const sq_world *world, sq_body_sim *sim, sq_vec2 *velocities);

/* Gives its pins the velocities with which they began the tick, or else stops them. */
void sq_drive_pins(const sq_world *world, const sq_body *body, bool moving);

/* A rigid body only gathers its forces, on its corners; its machine integrates them. */
void sq_load_rigid(const sq_world *world, const sq_body_sim *sim, bool heun,
                   const sq_integration *with);
