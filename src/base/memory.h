/* Memory from a heap. A heap that is NULL or empty is the C library's, whose blocks `free` takes
 * too. Nothing here returns NULL: running out of memory aborts. */
#pragma once

#include <squidge/host.h>

#include <stdlib.h>

#define SQ_CACHE_LINE 64u /* bytes */

/* Zeroed. */
void *sq_allocate_in(const sq_allocator *heap, size_t count, size_t size);
void *sq_duplicate_in(const sq_allocator *heap, const void *items, size_t count, size_t size);
/* The result starts on a cache line, where vectors load fastest. */
void *sq_enlarge(const sq_allocator *heap, void *items, size_t old_count, size_t count,
                 size_t size);
void sq_free_in(const sq_allocator *heap, const void *items);
void sq_free_each(const sq_allocator *heap, const void *const *blocks, size_t count);

/* The rest use the C library's heap, and so are not for the engine. */
void *sq_resize(void *items, size_t count, size_t size);

static inline void *sq_allocate(size_t count, size_t size) {
    return sq_allocate_in(NULL, count, size);
}

static inline void *sq_duplicate(const void *items, size_t count, size_t size) {
    return sq_duplicate_in(NULL, items, count, size);
}
