/* A run of little-endian words. The same calls write it or read it, so the two cannot disagree. */
#pragma once

#include "base/array.h"
#include "common/checks.h"

typedef struct sq_archive {
    const uint8_t *source; /* NULL when writing */
    uint8_t *target;
    size_t capacity, size; /* bytes that there are, and that have been passed */
    uint64_t checksum;     /* of those passed */
    uint32_t version;      /* that its heading gives */
    bool cut_short;        /* reading ran past the end; from there on it gives zeros */
    bool hashing;          /* words and floats only go into the checksum, and by a quicker way */
} sq_archive;

void sq_pass_bytes(sq_archive *archive, uint8_t *bytes, size_t size);
void sq_pass_word(sq_archive *archive, uint32_t *word);
void sq_pass_long(sq_archive *archive, uint64_t *value);
void sq_pass_float(sq_archive *archive, float *value);
void sq_pass_flag(sq_archive *archive, bool *flag);
void sq_pass_vector(sq_archive *archive, sq_vec2 *vector);
void sq_pass_box(sq_archive *archive, sq_box *box);

/* What comes first and last. Each returns false after saying why. `what` names the contents. */
bool sq_pass_heading(sq_archive *archive, sq_refusal *why, uint64_t signature, const char *what,
                     uint32_t version);
bool sq_pass_checksum(sq_archive *archive, sq_refusal *why);

/* These return the value, for what has no address of the right type. A length is read as zero if
 * there is no room left for that many items of `least_size` bytes. */
uint32_t sq_pass_choice(sq_archive *archive, uint32_t choice);
uint32_t sq_pass_length(sq_archive *archive, uint32_t length, size_t least_size);

/* Passes the length of an array and, when reading, gives it that many zeroed items. */
#define SQ_PASS_LENGTH(archive, heap, array, least_size)                                           \
    ((array).count = sq_pass_length(archive, (array).count, least_size),                           \
     (archive)->source ? (void)((array).items = sq_allocate_in(                                    \
                                    heap, (array).capacity = (array).count, SQ_ITEM_SIZE(array)))  \
                       : (void)0)
