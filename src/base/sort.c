#include "base/sort.h"

#include <string.h>

enum {
    SHORT_LIST = 32,
    DIGITS = 256
};

static void sort_by_insertion(sq_keyed *items, uint32_t count) {
    for (uint32_t i = 1; i < count; i++) {
        const sq_keyed next = items[i];
        uint32_t place = i;
        for (; place > 0 && items[place - 1].key > next.key; place--) {
            items[place] = items[place - 1];
        }
        items[place] = next;
    }
}

static void sort_by_digit(const sq_keyed *from, uint32_t count, uint32_t shift, sq_keyed *to) {
    uint32_t starts[DIGITS + 1] = {0};
    for (uint32_t i = 0; i < count; i++) {
        starts[(from[i].key >> shift) % DIGITS + 1]++;
    }
    for (uint32_t digit = 1; digit < DIGITS; digit++) {
        starts[digit] += starts[digit - 1];
    }
    for (uint32_t i = 0; i < count; i++) {
        to[starts[(from[i].key >> shift) % DIGITS]++] = from[i];
    }
}

void sq_sort(sq_sorter *sorter) {
    const uint32_t count = sorter->list.count;
    if (count <= SHORT_LIST) {
        sort_by_insertion(sorter->list.items, count);
        return;
    }
    uint32_t used_bits = 0;
    for (uint32_t i = 0; i < count; i++) {
        used_bits |= sorter->list.items[i].key;
    }
    SQ_RESERVE(sorter->spare, count);
    for (uint32_t shift = 0; shift < 32 && used_bits >> shift > 0; shift += 16) {
        sort_by_digit(sorter->list.items, count, shift, sorter->spare.items);
        sort_by_digit(sorter->spare.items, count, shift + 8, sorter->list.items);
    }
}

void sq_free_sorter(sq_sorter *sorter) {
    free(sorter->list.items);
    free(sorter->spare.items);
}
