#include "engine/contact/contact_cache.h"

#include <string.h>

void sq_index_touches(sq_touch_table *table, const sq_touch *touches, uint32_t count) {
    uint32_t size = 4;
    while (size < 4 * count) {
        size *= 2;
    }
    SQ_SET_COUNT(table->heads, size);
    SQ_SET_COUNT(table->forces, count + 1);
    memset(table->heads.items, 0, size * sizeof(uint32_t));
    table->forces.items[0] = (sq_known_force){0};
    for (uint32_t i = 0; i < count; i++) {
        const sq_touch *touch = &touches[i];
        uint32_t *head = sq_touch_chain(table, touch->subject, touch->feature);
        table->forces.items[i + 1] =
            (sq_known_force){sq_touch_key(touch->kind, touch->subject, touch->feature),
                             touch->normal_force, touch->friction_force, *head};
        *head = i + 1;
    }
}

void sq_free_touch_table(sq_touch_table *table) {
    free(table->heads.items);
    free(table->forces.items);
}
