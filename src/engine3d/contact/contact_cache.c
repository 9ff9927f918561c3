#include "engine3d/contact/contact_cache.h"

uint32_t sq3_cache_contacts(const sq3_pair *pair, float seconds, sq3_cached_contact *cache) {
    const float per_second = 1.0f / seconds;
    uint32_t count = 0;
    for (uint32_t i = 0; i < pair->constraints.count; i++) {
        const sq3_constraint *it = &pair->constraints.items[i];
        cache[count] =
            (sq3_cached_contact){it->feature_a, it->feature_b, sq3_unpad(it->normal),
                                 sq3_unpad(it->friction * per_second), it->impulse * per_second};
        count += it->impulse > 0.0f && cache[count].force < SQ3_MAX_CACHED_FORCE;
    }
    return count;
}

/* An open-addressed table of places in `last_contacts`, from 1. Its size is a power of two. */
static uint32_t first_probe(const sq_indices *table, uint32_t feature_a, uint32_t feature_b) {
    return (uint32_t)((((uint64_t)feature_a << 32u | feature_b) * 0x9e3779b97f4a7c15u) >> 40u) &
           (table->count - 1);
}

void sq3_index_last_contacts(const sq3_step *step, const sq3_pair *pair, bool first_substep) {
    sq3_scratch *scratch = step->scratch;
    scratch->last_contacts.count = 0;
    if (!first_substep) {
        SQ_RESERVE_IN(step->heap, scratch->last_contacts, pair->constraints.count);
        scratch->last_contacts.count =
            sq3_cache_contacts(pair, step->seconds, scratch->last_contacts.items);
    } else if (pair->last && pair->last->contacts.count > 0) {
        SQ_APPEND_IN(step->heap, scratch->last_contacts,
                     step->world->cached_contacts.items + pair->last->contacts.first,
                     pair->last->contacts.count);
    }
    uint32_t size = 1;
    while (size < 4 * scratch->last_contacts.count) {
        size *= 2;
    }
    sq_indices *table = &scratch->contact_table;
    SQ_SET_COUNT_IN(step->heap, *table, size);
    memset(table->items, 0, size * sizeof *table->items);
    for (uint32_t i = 0; i < scratch->last_contacts.count; i++) {
        const sq3_cached_contact *it = &scratch->last_contacts.items[i];
        uint32_t at = first_probe(table, it->feature_a, it->feature_b);
        while (table->items[at] != 0) {
            at = (at + 1) & (size - 1);
        }
        table->items[at] = i + 1;
    }
}

const sq3_cached_contact *sq3_recall(const sq3_scratch *scratch, uint32_t feature_a,
                                     uint32_t feature_b) {
    const sq_indices *table = &scratch->contact_table;
    for (uint32_t at = first_probe(table, feature_a, feature_b); table->items[at] != 0;
         at = (at + 1) & (table->count - 1)) {
        const sq3_cached_contact *it = &scratch->last_contacts.items[table->items[at] - 1];
        if (it->feature_a == feature_a && it->feature_b == feature_b) {
            return it;
        }
    }
    return NULL;
}
