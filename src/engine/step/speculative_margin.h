/* A body's speculative margin is how far it may move before its contacts must be found again.
 * Its closing speed is how fast it uses up its margin. That is its speed, except in a crowd of
 * balls that move fast together: away from walls, only their motion past each other counts. */
#pragma once

#include "engine/step/tiles.h"

/* Whether the island is fast enough for the difference to be worth finding. */
bool sq_is_comoving(const sq_island *island);

/* At the start of a tick: how far each body is from any wall. */
void sq_measure_wall_clearance(const sq_world *world, float substep, sq_tile *tile);

/* These need the bodies' speeds to be up to date. A tile's closing speeds heed what the seam has
 * noted. */
void sq_bound_velocities(const sq_world *world, const sq_tile *tile);
void sq_note_relative_speeds(const sq_tile *tile);
void sq_update_closing_speeds(const sq_tile *tile);

/* After a substep's move. Returns whether the margin could run out in the next. */
static inline bool sq_consume_margin(sq_body_sim *sim, float substep) {
    const float stride = sim->speed * substep;
    sim->bounds_error += stride;
    sim->margin -= sim->closing_speed * substep;
    if (sim->wall_clearance > 0.0f) {
        sim->wall_clearance -= stride;
        if (sim->wall_clearance < stride) {
            sim->wall_clearance = 0.0f;
            sim->closing_speed = sim->speed;
            return true;
        }
    }
    return sim->margin < sim->closing_speed * substep;
}
