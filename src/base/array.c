#include "base/array.h"

#include <stdio.h>
#include <string.h>

static void *require_memory(void *memory) {
    if (!memory) {
        (void)fputs("squidge: out of memory\n", stderr);
        abort();
    }
    return memory;
}

void *sq_allocate(size_t count, size_t size) {
    return require_memory(calloc(count ? count : 1, size));
}

void *sq_resize(void *items, size_t count, size_t size) {
    return require_memory(count > SIZE_MAX / size ? NULL
                                                  : realloc(items, (count ? count : 1) * size));
}

void *sq_enlarge(void *items, size_t old_count, size_t count, size_t size) {
    const size_t lines = count > SIZE_MAX / 2 / size ? 0 : count * size / SQ_CACHE_LINE + 1;
    void *larger =
        require_memory(lines > 0 ? aligned_alloc(SQ_CACHE_LINE, lines * SQ_CACHE_LINE) : NULL);
    if (items && old_count > 0) {
        memcpy(larger, items, old_count * size);
    }
    free(items);
    return larger;
}

void *sq_grow(void *items, uint32_t *capacity, uint32_t needed, size_t size) {
    const uint32_t old_capacity = *capacity;
    const uint32_t roomy = old_capacity + old_capacity / 4 + (size < SQ_CACHE_LINE ? 16 : 2);
    *capacity = needed > roomy ? needed : roomy;
    return sq_enlarge(items, old_capacity, *capacity, size);
}

void sq_erase(void *items, uint32_t count, uint32_t first, uint32_t removed, size_t size) {
    if (removed > 0) {
        char *gap = (char *)items + first * size;
        memmove(gap, gap + removed * size, (count - first - removed) * size);
    }
}

void *sq_duplicate(const void *items, size_t count, size_t size) {
    void *copy = sq_enlarge(NULL, 0, count, size);
    return count > 0 ? memcpy(copy, items, count * size) : copy;
}

void sq_move_back(void *items, uint32_t count, uint32_t first, uint32_t moved, size_t size) {
    char *place = (char *)items + first * size;
    void *tail = sq_duplicate((char *)items + (count - moved) * size, moved, size);
    memmove(place + moved * size, place, (count - moved - first) * size);
    memcpy(place, tail, moved * size);
    free(tail);
}
