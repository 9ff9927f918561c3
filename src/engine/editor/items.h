/* What the editing calls share. */
#pragma once

#include "engine/state/validate.h"

#include <squidge/edit.h>

/* The spring of a spring or a link, with its ends counted over the whole world. */
sq_spring sq_item_spring(const sq_world *world, sq_item item);

bool sq_require_item(const sq_world *world, sq_item item);

/* An edit of several steps may be refused at any of them. The first call keeps a copy of the world
 * if there is more than one step, and the second goes back to it unless all were done. */
sq_world *sq_begin_edit(const sq_world *world, uint32_t steps);
bool sq_end_edit(sq_world *world, sq_world *before, bool done);
