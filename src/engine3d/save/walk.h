/* One walk over the state serves to hash it, to save it and to restore it, so that they cannot
 * disagree. A new field takes one line in definitions.c or progress.c. */
#pragma once

#include "common/archive.h"
#include "engine3d/state/world.h"

typedef struct sq3_walk {
    sq_archive archive;
    sq3_world *world; /* written to only when reading, and then a scratch one */
    bool unsound;     /* something that was read is refused, and the world's error says why */
    SQ_ARRAY(void *) buffers; /* that arrays were read into */
} sq3_walk;

static inline bool sq3_is_reading(const sq3_walk *walk) {
    return walk->archive.source != NULL;
}

/* Whether all is well so far. */
static inline bool sq3_goes_on(const sq3_walk *walk) {
    return !walk->unsound && !walk->archive.cut_short;
}

void sq3_pass_vector(sq_archive *archive, sq_vec3 *vector);

/* Each refuses to read a value that is further from zero than `largest`. */
void sq3_pass_count(sq3_walk *walk, const char *field, uint32_t *value, uint32_t largest);
void sq3_pass_number(sq3_walk *walk, const char *field, float *value, float largest);
void sq3_pass_triple(sq3_walk *walk, const char *field, sq_vec3 *value, float largest);

/* Items of `size` bytes that are made of floats, or else of words. Each returns `items` or, when
 * reading, a buffer that lasts until sq3_free_buffers. No items are NULL. */
const void *sq3_pass_floats(sq3_walk *walk, const void *items, uint32_t *count, size_t size);
const void *sq3_pass_words(sq3_walk *walk, const void *items, uint32_t *count, size_t size);
void *sq3_new_buffer(sq3_walk *walk, uint32_t count, size_t size);
void sq3_free_buffers(sq3_walk *walk);

/* The settings, walls, bodies and links. A hash leaves out ids, and all that is only for show. */
void sq3_pass_definitions(sq3_walk *walk);

/* All else. It names things by their order, so that it fits a world whose ids differ. */
void sq3_pass_progress(sq3_walk *walk);
