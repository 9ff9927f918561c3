/* A stable sort in linear time that, unlike qsort, allocates nothing once it has room. */
#pragma once

#include "base/array.h"

typedef struct sq_keyed {
    uint32_t key, value;
} sq_keyed;

typedef SQ_ARRAY(sq_keyed) sq_keyed_list;

typedef struct sq_sorter {
    sq_keyed_list list, spare;
} sq_sorter;

/* Sorts `list` by key. */
void sq_sort(const sq_allocator *heap, sq_sorter *sorter);
/* In a sorted list: the first item with that key or a higher one, and the items that have it. */
uint32_t sq_first_key_from(const sq_keyed_list *list, uint32_t key);
sq_range sq_find_key(const sq_keyed_list *list, uint32_t key);
void sq_free_sorter(const sq_allocator *heap, sq_sorter *sorter);

/* Like qsort, which may take memory from the C library; this takes none. It is not stable. */
void sq_heapsort(void *items, uint32_t count, size_t size,
                 int (*compare)(const void *, const void *));
void sq_sort_indices(sq_indices *indices);

/* Among structs that start with a 32-bit serial and are sorted by it. NULL if none has it. */
void *sq_find_serial(void *items, uint32_t count, size_t size, uint32_t serial);

#define SQ_FIND_SERIAL(array, serial)                                                              \
    sq_find_serial((array).items, (array).count, SQ_ITEM_SIZE(array), serial)
