/* Carries the force at each contact over to the contacts that are found next. */
#pragma once

#include "engine/state/world.h"

typedef struct sq_known_force {
    uint64_t key;
    float normal, friction; /* N */
    uint32_t next;          /* in its chain, or 0 */
} sq_known_force;

/* Chained by subject, so that neighbours in a body are neighbours in memory. */
typedef struct sq_touch_table {
    sq_indices heads;                /* a power of two of them */
    SQ_ARRAY(sq_known_force) forces; /* the first stands for none */
} sq_touch_table;

void sq_index_touches(sq_touch_table *table, const sq_touch *touches, uint32_t count);
void sq_free_touch_table(sq_touch_table *table);

static inline uint64_t sq_touch_key(sq_contact_kind kind, uint32_t subject, uint32_t feature) {
    return (uint64_t)subject << 32u | feature << 2u | kind;
}

static inline uint32_t *sq_touch_chain(const sq_touch_table *table, uint32_t subject,
                                       uint32_t feature) {
    return &table->heads.items[(subject + feature % 2 * (table->heads.count / 2)) &
                               (table->heads.count - 1)];
}

/* Its normal and its friction force, or zero. Most chains have one link or none, and this tells
 * those apart without a branch. */
static inline sq_vec2 sq_recall_force(const sq_touch_table *table, sq_contact_kind kind,
                                      uint32_t subject, uint32_t feature) {
    const uint64_t key = sq_touch_key(kind, subject, feature);
    const sq_known_force *forces = table->forces.items;
    uint32_t at = *sq_touch_chain(table, subject, feature);
    while ((forces[at].key != key) * forces[at].next > 0) {
        at = forces[at].next;
    }
    at *= forces[at].key == key;
    return sq_v(forces[at].normal, forces[at].friction);
}
