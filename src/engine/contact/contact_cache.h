/* Carries the force at each contact over to the contacts that are found next. */
#pragma once

#include "engine/state/world.h"

typedef struct sq_cached_force {
    uint64_t key;
    float normal, friction; /* N */
    uint32_t next;          /* in its chain, or 0 */
} sq_cached_force;

/* Chained by subject, so that neighbours in a body are neighbours in memory. */
typedef struct sq_warm_start_table {
    sq_indices heads;                 /* a power of two of them */
    SQ_ARRAY(sq_cached_force) forces; /* the first stands for none */
} sq_warm_start_table;

void sq_build_warm_start_table(const sq_allocator *heap, sq_warm_start_table *table,
                               const sq_cached_contact *contact_cache, uint32_t count);
void sq_free_warm_start_table(const sq_allocator *heap, sq_warm_start_table *table);

static inline uint64_t sq_contact_key(sq_contact_kind kind, uint32_t subject, uint32_t feature) {
    return (uint64_t)subject << 32u | feature << 2u | kind;
}

static inline uint32_t *sq_warm_start_chain(const sq_warm_start_table *table, uint32_t subject,
                                            uint32_t feature) {
    return &table->heads.items[(subject + feature % 2 * (table->heads.count / 2)) &
                               (table->heads.count - 1)];
}

/* Its normal and its friction force, or zero. Most chains have one link or none, and this tells
 * those apart without a branch. */
static inline sq_vec2 sq_look_up_force(const sq_warm_start_table *table, sq_contact_kind kind,
                                       uint32_t subject, uint32_t feature) {
    const uint64_t key = sq_contact_key(kind, subject, feature);
    const sq_cached_force *forces = table->forces.items;
    uint32_t at = *sq_warm_start_chain(table, subject, feature);
    while ((forces[at].key != key) * forces[at].next > 0) {
        at = forces[at].next;
    }
    at *= forces[at].key == key;
    return sq_v(forces[at].normal, forces[at].friction);
}
