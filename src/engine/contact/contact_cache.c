#include "engine/contact/contact_cache.h"

#include <string.h>

void sq_build_warm_start_table(const sq_allocator *heap, sq_warm_start_table *table,
                               const sq_cached_contact *contact_cache, uint32_t count) {
    uint32_t size = 4;
    while (size < 4 * count) {
        size *= 2;
    }
    SQ_SET_COUNT_IN(heap, table->heads, size);
    SQ_SET_COUNT_IN(heap, table->forces, count + 1);
    memset(table->heads.items, 0, size * sizeof(uint32_t));
    table->forces.items[0] = (sq_cached_force){0};
    for (uint32_t i = 0; i < count; i++) {
        const sq_cached_contact *contact = &contact_cache[i];
        uint32_t *head = sq_warm_start_chain(table, contact->subject, contact->feature);
        table->forces.items[i + 1] =
            (sq_cached_force){sq_contact_key(contact->kind, contact->subject, contact->feature),
                              contact->normal_force, contact->friction_force, *head};
        *head = i + 1;
    }
}

void sq_free_warm_start_table(const sq_allocator *heap, sq_warm_start_table *table) {
    sq_free_in(heap, table->heads.items);
    sq_free_in(heap, table->forces.items);
}
