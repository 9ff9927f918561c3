#pragma once

#include "engine3d/step/solver.h"

/* Groups the bodies by the solver's ties and pairs. An island is asleep if all of its bodies are.
 */
void sq3_find_islands(const sq3_world *world);

/* After its tick: puts it to sleep once all of it has been still for long enough. */
void sq3_update_sleep(const sq3_world *world, const sq3_island *island);
