#include "base/sort.h"

#include <string.h>

enum {
    SHORT_LIST = 32,
    USUAL_DIGIT_BITS = 8,
    MOST_DIGIT_BITS = 12 /* for a long list, if that saves passes */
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

static void sort_by_digit(const sq_keyed *from, uint32_t count, uint32_t shift, uint32_t bits,
                          sq_keyed *to) {
    const uint32_t mask = (1u << bits) - 1;
    uint32_t starts[(1u << MOST_DIGIT_BITS) + 1];
    memset(starts, 0, (mask + 2) * sizeof *starts);
    for (uint32_t i = 0; i < count; i++) {
        starts[(from[i].key >> shift & mask) + 1]++;
    }
    for (uint32_t digit = 1; digit <= mask; digit++) {
        starts[digit] += starts[digit - 1];
    }
    for (uint32_t i = 0; i < count; i++) {
        to[starts[from[i].key >> shift & mask]++] = from[i];
    }
}

/* Passes come in twos, so that the result ends up in the list. */
void sq_sort(const sq_allocator *heap, sq_sorter *sorter) {
    const uint32_t count = sorter->list.count;
    if (count <= SHORT_LIST) {
        sort_by_insertion(sorter->list.items, count);
        return;
    }
    uint32_t used_bits = 1;
    for (uint32_t i = 0; i < count; i++) {
        used_bits |= sorter->list.items[i].key;
    }
    const uint32_t width = 32 - (uint32_t)__builtin_clz(used_bits);
    const uint32_t half = (width + 1) / 2;
    const uint32_t bits = half <= MOST_DIGIT_BITS && count >> half > 0 ? half : USUAL_DIGIT_BITS;
    SQ_RESERVE_IN(heap, sorter->spare, count);
    for (uint32_t shift = 0; shift < width; shift += 2 * bits) {
        sort_by_digit(sorter->list.items, count, shift, bits, sorter->spare.items);
        sort_by_digit(sorter->spare.items, count, shift + bits, bits, sorter->list.items);
    }
}

void sq_free_sorter(const sq_allocator *heap, sq_sorter *sorter) {
    sq_free_in(heap, sorter->list.items);
    sq_free_in(heap, sorter->spare.items);
}

typedef struct sorting {
    char *items;
    size_t size;
    int (*compare)(const void *, const void *);
} sorting;

static bool is_less(const sorting *all, size_t a, size_t b) {
    return all->compare(all->items + a * all->size, all->items + b * all->size) < 0;
}

static void swap(const sorting *all, size_t a, size_t b) {
    for (size_t i = 0; i < all->size; i++) {
        const char kept = all->items[a * all->size + i];
        all->items[a * all->size + i] = all->items[b * all->size + i];
        all->items[b * all->size + i] = kept;
    }
}

static void sift_down(const sorting *all, size_t parent, size_t count) {
    for (size_t child = 2 * parent + 1; child < count; parent = child, child = 2 * child + 1) {
        child += child + 1 < count && is_less(all, child, child + 1);
        if (!is_less(all, parent, child)) {
            return;
        }
        swap(all, parent, child);
    }
}

void sq_heapsort(void *items, uint32_t count, size_t size,
                 int (*compare)(const void *, const void *)) {
    const sorting all = {items, size, compare};
    for (uint32_t i = count / 2; i-- > 0;) {
        sift_down(&all, i, count);
    }
    for (uint32_t left = count; left-- > 1;) {
        swap(&all, 0, left);
        sift_down(&all, 0, left);
    }
}

static int compare_indices(const void *left, const void *right) {
    const uint32_t a = *(const uint32_t *)left;
    const uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

void sq_sort_indices(sq_indices *indices) {
    sq_heapsort(indices->items, indices->count, sizeof *indices->items, compare_indices);
}

void *sq_find_serial(void *items, uint32_t count, size_t size, uint32_t serial) {
    for (uint32_t low = 0, high = count; low < high;) {
        const uint32_t middle = (low + high) / 2;
        uint32_t *found = (void *)((char *)items + middle * size);
        if (*found == serial) {
            return found;
        }
        if (*found < serial) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NULL;
}

uint32_t sq_first_key_from(const sq_keyed_list *list, uint32_t key) {
    uint32_t low = 0;
    for (uint32_t high = list->count; low < high;) {
        const uint32_t middle = (low + high) / 2;
        if (list->items[middle].key < key) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

sq_range sq_find_key(const sq_keyed_list *list, uint32_t key) {
    sq_range found = {sq_first_key_from(list, key), 0};
    while (sq_end(found) < list->count && list->items[sq_end(found)].key == key) {
        found.count++;
    }
    return found;
}
