/* Lists of the things that can be selected and edited. */
#pragma once

#include "scene/command.h"

static inline bool sq_same_item(sq_item a, sq_item b) {
    return a.type == b.type && a.body.serial == b.body.serial && a.index == b.index;
}

static inline bool sq_items_include(const sq_items *items, sq_item item) {
    for (uint32_t i = 0; i < items->count; i++) {
        if (sq_same_item(items->items[i], item)) {
            return true;
        }
    }
    return false;
}
