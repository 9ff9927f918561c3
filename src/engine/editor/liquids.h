/* Editing taps, drains, and what a ball holds. Every item here exists. */
#pragma once

#include "engine/editor/items.h"

static inline bool sq_is_liquid_property(sq_item item, sq_property property) {
    if (item.type == SQ_ITEM_TAP || item.type == SQ_ITEM_DRAIN) {
        return property != SQ_USER_DATA;
    }
    return item.type == SQ_ITEM_BODY &&
           (property == SQ_DENSITY || property == SQ_VISCOSITY || property == SQ_SPACING);
}

/* As sq_get_property and sq_set_property. */
bool sq_get_liquid_property(const sq_world *world, sq_item item, sq_property property,
                            float *value);
bool sq_set_liquid_property(sq_world *world, sq_item item, sq_property property, float value);

bool sq_transform_tap_or_drain(sq_world *world, sq_item item, const sq_transform *change);
bool sq_copy_tap_or_drain(sq_world *world, const sq_world *source, sq_item item, sq_vec2 shift);

/* For a body that has just been transformed, or copied. */
bool sq_transform_contents(sq_world *world, sq_body_id id, const sq_transform *change);
bool sq_copy_contents(sq_world *world, sq_body_id copy, const sq_world *source, sq_body_id original,
                      sq_vec2 shift);
