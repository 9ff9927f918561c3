/* A body's pace is how fast it uses up its reach. That is its speed, except in a crowd of balls
 * that rush along together: away from walls, only their motion past each other counts. */
#pragma once

#include "engine/step/tiles.h"

/* Whether the island is fast enough for the difference to be worth finding. */
bool sq_is_rushing(const sq_island *island);

/* At the start of a tick: how far each body is from any wall. */
void sq_survey_open_way(const sq_world *world, float substep, sq_tile *tile);

/* These need the bodies' speeds to be up to date. A tile's paces heed what the seam has noted. */
void sq_measure_spread(const sq_world *world, const sq_tile *tile);
void sq_note_passing(const sq_tile *tile);
void sq_pace_tile(const sq_tile *tile);

/* After a substep's move. Returns whether the reach could run out in the next. */
static inline bool sq_use_up_reach(sq_body_sim *sim, float substep) {
    const float stride = sim->speed * substep;
    sim->blur += stride;
    sim->reach -= sim->pace * substep;
    if (sim->open_way > 0.0f) {
        sim->open_way -= stride;
        if (sim->open_way < stride) {
            sim->open_way = 0.0f;
            sim->pace = sim->speed;
            return true;
        }
    }
    return sim->reach < sim->pace * substep;
}
