/* Disjoint sets. Each item starts as its own parent, and the lowest of a set is its root. */
#pragma once

#include <stdint.h>

static inline uint32_t sq_find_root(uint32_t *parents, uint32_t item) {
    while (parents[item] != item) {
        parents[item] = parents[parents[item]];
        item = parents[item];
    }
    return item;
}

static inline void sq_unite(uint32_t *parents, uint32_t a, uint32_t b) {
    const uint32_t root_a = sq_find_root(parents, a);
    const uint32_t root_b = sq_find_root(parents, b);
    parents[root_a > root_b ? root_a : root_b] = root_a > root_b ? root_b : root_a;
}
