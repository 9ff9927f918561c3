#include "base/array.h"

#include <string.h>

void *sq_grow(const sq_allocator *heap, void *items, uint32_t *capacity, uint32_t needed,
              size_t size) {
    const uint32_t old_capacity = *capacity;
    const uint32_t roomy = old_capacity + old_capacity / 4 + (size < SQ_CACHE_LINE ? 16 : 2);
    *capacity = needed > roomy ? needed : roomy;
    return sq_enlarge(heap, items, old_capacity, *capacity, size);
}

void sq_erase(void *items, uint32_t count, uint32_t first, uint32_t removed, size_t size) {
    if (removed > 0) {
        char *gap = (char *)items + first * size;
        memmove(gap, gap + removed * size, (count - first - removed) * size);
    }
}

void sq_move_back(const sq_allocator *heap, void *items, uint32_t count, uint32_t first,
                  uint32_t moved, size_t size) {
    char *place = (char *)items + first * size;
    void *tail = sq_duplicate_in(heap, (char *)items + (count - moved) * size, moved, size);
    memmove(place + moved * size, place, (count - moved - first) * size);
    memcpy(place, tail, moved * size);
    sq_free_in(heap, tail);
}

void sq_copy_run(void *to, const void *from, uint32_t count, size_t size) {
    if (count > 0) {
        memcpy(to, from, count * size);
    }
}
