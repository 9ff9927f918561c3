/* The properties that are whole numbers or bits: colour, user data, category and mask. */
#pragma once

#include "engine/editor/items.h"

static inline bool sq_is_tag(sq_property property) {
    return property >= SQ_COLOR && property <= SQ_MASK;
}

/* As sq_get_property and sq_set_property, for an item that exists. */
bool sq_get_tag(const sq_world *world, sq_item item, sq_property property, float *value);
bool sq_set_tag(sq_world *world, sq_item item, sq_property property, float value);
