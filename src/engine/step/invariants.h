/* Checks that take a loop. Call each under `if (SQ_CHECKED)`. None changes a result. */
#pragma once

#include "engine/step/islands.h"
#include "engine/step/stages.h"

/* Between ticks. */
void sq_assert_world(const sq_world *world);
void sq_assert_scratch_is_clear(const sq_world *world, const sq_shared_scratch *shared);

void sq_assert_islands(const sq_world *world, const sq_islands *all);

/* After finding contacts, after solving them, and before moving by the velocities in `travel`. */
void sq_assert_colors(const sq_world *world, const sq_tile *tile);
void sq_assert_impulses(const sq_world *world, const sq_tile *tile);
void sq_assert_travel(const sq_step *step, sq_tile *tile, const sq_vec2 *travel);
