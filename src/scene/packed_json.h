/* Long columns of numbers as base64, exact and quick, in a form that gzip shrinks.
 *
 * Each number's bits are stored as their difference from those of the one before, with the sign in
 * the lowest bit. All the lowest bytes come first, then all the next, and so on. Where neighbours
 * are alike, the upper planes are then long runs of zeros. */
#pragma once

#include "io/json.h"

/* One member of each item of an array. */
typedef struct sq_column {
    size_t offset, stride; /* bytes */
    uint32_t width;        /* 1 for a uint8_t; 4 for a uint32_t or a float */
} sq_column;

#define SQ_WHOLE_COLUMN(type) ((sq_column){0, sizeof(type), sizeof(type)})
#define SQ_COLUMN(type, member)                                                                    \
    ((sq_column){offsetof(type, member), sizeof(type), sizeof(((type *)0)->member)})

void sq_put_packed_field(sq_text *text, const char *key, const void *items, uint32_t count,
                         sq_column column);

/* Leaves the items alone if the node is missing or wrong. */
void sq_read_packed(sq_node node, void *items, uint32_t count, sq_column column);
