/* The properties of joints, of the motion of walls, and of being rigid. */
#pragma once

#include "engine/editor/items.h"

static inline bool sq_is_machine_property(sq_item item, sq_property property) {
    return item.type == SQ_ITEM_JOINT || (item.type == SQ_ITEM_BODY && property == SQ_IS_RIGID) ||
           (item.type == SQ_ITEM_WALL && property >= SQ_BELT && property <= SQ_PHASE);
}

/* As sq_get_property and sq_set_property, for an item that exists. */
bool sq_get_machine_property(const sq_world *world, sq_item item, sq_property property,
                             float *value);
bool sq_set_machine_property(sq_world *world, sq_item item, sq_property property, float value);
