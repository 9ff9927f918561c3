#pragma once

#include "common/tags.h"
#include "engine/editor/items.h"

/* As sq_get_property and sq_set_property, for an item that exists. */
bool sq_get_tag(const sq_world *world, sq_item item, sq_property property, float *value);
bool sq_set_tag(sq_world *world, sq_item item, sq_property property, float value);
