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
void sq_sort(sq_sorter *sorter);
void sq_free_sorter(sq_sorter *sorter);
