/* For tests that damage a saved world and want it read all the same. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* The last 8 bytes are a hash of the rest. */
static inline void repair_checksum(uint8_t *bytes, size_t size) {
    uint64_t sum = 0;
    for (size_t i = 0; i + 8 < size; i++) {
        sum = (sum ^ bytes[i]) * 0x100000001b3u;
    }
    for (size_t i = 0; size >= 8 && i < 8; i++) {
        bytes[size - 8 + i] = (uint8_t)(sum >> 8 * i);
    }
}
