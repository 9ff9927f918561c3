/* The steps of a world's hash. */
#pragma once

#include <stdint.h>
#include <string.h>

static inline void sq_mix(uint64_t *hash, uint32_t word) {
    *hash = (*hash ^ word) * 0x9e3779b97f4a7c15u;
    *hash ^= *hash >> 32u;
}

static inline void sq_mix_float(uint64_t *hash, float value) {
    uint32_t bits = 0;
    /* Tools that rewrite JSON drop the sign of zero, and no result depends on it. */
    if (value != 0.0f) {
        memcpy(&bits, &value, sizeof bits);
    }
    sq_mix(hash, bits);
}
