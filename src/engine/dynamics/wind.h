/* Drag grows with the square of the speed at which air meets an edge. Its strength is found once a
 * tick, but it acts on each substep's own velocities, so it can only bring them nearer the air's.
 */
#pragma once

#include "engine/state/world.h"

/* The force on a particle is `pull` less this symmetric matrix times its velocity. */
typedef struct sq_air_drag {
    float xx, xy, yy; /* kg/s */
    sq_vec2 pull;     /* N */
} sq_air_drag;

static inline bool sq_is_windy(const sq_world *world) {
    return sq_length_squared(world->settings.wind) > 0.0f;
}

/* Each once a tick. Arrays start at the body's first particle. */
void sq_blow_gusts(sq_world *world);
void sq_measure_air_drag(const sq_world *world, const sq_body *body, sq_air_drag *drag);

void sq_add_air_drag(const sq_air_drag *drag, const sq_vec2 *velocity, uint32_t count,
                     sq_vec2 *force);
