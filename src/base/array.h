/* Growable arrays. A zeroed array is empty; they only grow, so steady work allocates nothing. */
#pragma once

#include "base/memory.h"

void *sq_grow(const sq_allocator *heap, void *items, uint32_t *capacity, uint32_t needed,
              size_t size);
/* Moves the last `moved` of `count` items back to `first`. */
void sq_move_back(const sq_allocator *heap, void *items, uint32_t count, uint32_t first,
                  uint32_t moved, size_t size);
/* Closes the gap left by `removed` items at `first`. */
void sq_erase(void *items, uint32_t count, uint32_t first, uint32_t removed, size_t size);

/* `from` may be NULL if there are none. */
void sq_copy_run(void *to, const void *from, uint32_t count, size_t size);

#define SQ_ARRAY(type)                                                                             \
    struct {                                                                                       \
        type *items;                                                                               \
        uint32_t count, capacity;                                                                  \
    }

#define SQ_ITEM_SIZE(array) sizeof(__typeof__(*(array).items))

#define SQ_RESERVE_IN(heap, array, needed)                                                         \
    ((array).items =                                                                               \
         (array).items && (needed) <= (array).capacity                                             \
             ? (array).items                                                                       \
             : sq_grow(heap, (array).items, &(array).capacity, (needed), SQ_ITEM_SIZE(array)))

#define SQ_SET_COUNT_IN(heap, array, wanted)                                                       \
    (SQ_RESERVE_IN(heap, array, wanted), (array).count = (wanted))

/* The value must not refer to the array, which may move. */
#define SQ_PUSH_IN(heap, array, ...)                                                               \
    (SQ_RESERVE_IN(heap, array, (array).count + 1), (array).items[(array).count++] = (__VA_ARGS__))

#define SQ_APPEND_IN(heap, array, more, added)                                                     \
    (SQ_RESERVE_IN(heap, array, (array).count + (added)),                                          \
     sq_copy_run((array).items + (array).count, more, added, SQ_ITEM_SIZE(array)),                 \
     (array).count += (added))

/* The same, on the C library's heap. */
#define SQ_RESERVE(array, needed) SQ_RESERVE_IN(NULL, array, needed)
#define SQ_SET_COUNT(array, wanted) SQ_SET_COUNT_IN(NULL, array, wanted)
#define SQ_PUSH(array, ...) SQ_PUSH_IN(NULL, array, __VA_ARGS__)

#define SQ_ERASE(array, first, removed)                                                            \
    (sq_erase((array).items, (array).count, (first), (removed), SQ_ITEM_SIZE(array)),              \
     (array).count -= (removed))

/* For a caller's buffer: counts the value, and stores it if there is room. */
#define SQ_OFFER(buffer, capacity, count, ...)                                                     \
    ((count) < (capacity) ? (void)((buffer)[count] = (__VA_ARGS__)) : (void)0, (void)(count)++)

#define SQ_COUNT_OF(fixed) ((uint32_t)(sizeof(fixed) / sizeof((fixed)[0])))

typedef SQ_ARRAY(uint32_t) sq_indices;

static inline uint32_t sq_end(sq_range range) {
    return range.first + range.count;
}

static inline bool sq_range_has(sq_range range, uint32_t index) {
    return index - range.first < range.count;
}
