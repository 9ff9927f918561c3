/* Finding what is the same, and what meets what, in flat arrays. */
#pragma once

#include "base/array.h"

/* Gives records with the same bytes the same number, counting from 0 in the order in which they
 * first appear. The records are `stride` bytes apart. Free the result. */
uint32_t *sq_number_alike(const void *records, uint32_t count, size_t size, size_t stride,
                          uint32_t *distinct);

/* An array of numbers turned inside out: for each number, the places that hold it. */
typedef struct sq_incidence {
    sq_range *ranges; /* in `places` */
    uint32_t *places;
} sq_incidence;

/* Each number must be below `distinct`. */
sq_incidence sq_find_incidence(const uint32_t *numbers, uint32_t count, uint32_t distinct);
void sq_free_incidence(sq_incidence *incidence);

/* Where corners come in threes, the one that follows in the same triangle. */
static inline uint32_t sq_next_corner(uint32_t corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
}

static inline uint32_t sq_previous_corner(uint32_t corner) {
    return corner % 3 == 0 ? corner + 2 : corner - 1;
}

/* For each corner's side, which runs to the next corner, the one other side that has the same ends.
 * SQ_NONE if there is none, or more than one. Free the result. */
uint32_t *sq_find_twins(const uint32_t *vertices, uint32_t corner_count);

/* Numbers the triangles by their vertices, in whatever order those come. Free the result. */
uint32_t *sq_number_triangles(const uint32_t *vertices, uint32_t corner_count, uint32_t *distinct);
