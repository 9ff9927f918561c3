#include "base/memory.h"

#include <stdio.h>
#include <string.h>

static void *require_memory(void *memory) {
    if (!memory) {
        (void)fputs("squidge: out of memory\n", stderr);
        abort();
    }
    return memory;
}

static bool is_lent(const sq_allocator *heap) {
    return heap && heap->allocate;
}

/* Windows has no aligned blocks that `free` takes, and alignment is only for speed. */
static void *system_block(size_t size) {
#ifdef _WIN32
    return malloc(size);
#else
    return aligned_alloc(SQ_CACHE_LINE, size);
#endif
}

static void *new_block(const sq_allocator *heap, size_t count, size_t size) {
    if (count > SIZE_MAX / 2 / size) {
        return require_memory(NULL);
    }
    const size_t bytes = (count * size / SQ_CACHE_LINE + 1) * SQ_CACHE_LINE;
    return require_memory(is_lent(heap) ? heap->allocate(heap->context, bytes, SQ_CACHE_LINE)
                                        : system_block(bytes));
}

void *sq_allocate_in(const sq_allocator *heap, size_t count, size_t size) {
    return is_lent(heap) ? memset(new_block(heap, count, size), 0, count * size)
                         : require_memory(calloc(count ? count : 1, size));
}

void *sq_duplicate_in(const sq_allocator *heap, const void *items, size_t count, size_t size) {
    void *copy = new_block(heap, count, size);
    return count > 0 ? memcpy(copy, items, count * size) : copy;
}

void *sq_enlarge(const sq_allocator *heap, void *items, size_t old_count, size_t count,
                 size_t size) {
    void *larger = new_block(heap, count, size);
    if (items && old_count > 0) {
        memcpy(larger, items, old_count * size);
    }
    sq_free_in(heap, items);
    return larger;
}

void sq_free_in(const sq_allocator *heap, const void *items) {
    if (!is_lent(heap)) {
        free((void *)items);
    } else if (items) {
        heap->release(heap->context, (void *)items);
    }
}

void sq_free_each(const sq_allocator *heap, const void *const *blocks, size_t count) {
    for (size_t i = 0; i < count; i++) {
        sq_free_in(heap, blocks[i]);
    }
}

void *sq_resize(void *items, size_t count, size_t size) {
    return require_memory(count > SIZE_MAX / size ? NULL
                                                  : realloc(items, (count ? count : 1) * size));
}
