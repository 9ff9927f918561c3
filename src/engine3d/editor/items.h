/* What the editor's calls share. */
#pragma once

#include "engine3d/state/checks.h"

#include <squidge3d/edit.h>

/* Each returns false after saying why. */
bool sq3_require_item(const sq3_world *world, sq_item item);
bool sq3_check_items(const sq3_world *world, const sq_item *items, uint32_t count);

/* An edit of several steps may be refused halfway, so it keeps a copy to go back to. */
sq3_world *sq3_begin_edit(const sq3_world *world, uint32_t steps);
bool sq3_end_edit(sq3_world *world, sq3_world *before, bool done);
