/* Union-find. A set is named by its lowest member, so names do not depend on the order of joining.
 */
#pragma once

#include "base/memory.h"

/* Each member alone. The caller frees the result. */
static inline uint32_t *sq_new_sets(const sq_allocator *heap, uint32_t count) {
    uint32_t *parents = sq_allocate_in(heap, count, sizeof *parents);
    for (uint32_t i = 0; i < count; i++) {
        parents[i] = i;
    }
    return parents;
}

static inline uint32_t sq_set_of(uint32_t *parents, uint32_t member) {
    while (parents[member] != member) {
        parents[member] = parents[parents[member]];
        member = parents[member];
    }
    return member;
}

static inline void sq_join_sets(uint32_t *parents, uint32_t first, uint32_t second) {
    const uint32_t a = sq_set_of(parents, first);
    const uint32_t b = sq_set_of(parents, second);
    parents[a > b ? a : b] = a > b ? b : a;
}
