#include "engine3d/save/walk.h"

#include "engine3d/state/checks.h"

void sq3_pass_vector(sq_archive *archive, sq_vec3 *vector) {
    sq_pass_float(archive, &vector->x);
    sq_pass_float(archive, &vector->y);
    sq_pass_float(archive, &vector->z);
}

static bool is_checking(const sq3_walk *walk) {
    return sq3_is_reading(walk) && sq3_goes_on(walk);
}

void sq3_pass_count(sq3_walk *walk, const char *field, uint32_t *value, uint32_t largest) {
    sq_pass_word(&walk->archive, value);
    walk->unsound |=
        is_checking(walk) && !sq_expect_count(walk->world->error, field, *value, 0, largest);
}

void sq3_pass_number(sq3_walk *walk, const char *field, float *value, float largest) {
    sq_pass_float(&walk->archive, value);
    walk->unsound |= is_checking(walk) &&
                     !sq_expect_number(walk->world->error, field, *value, -largest, largest);
}

void sq3_pass_triple(sq3_walk *walk, const char *field, sq_vec3 *value, float largest) {
    sq3_pass_vector(&walk->archive, value);
    walk->unsound |= is_checking(walk) && !sq3_check_vector(walk->world, field, *value, largest);
}

void *sq3_new_buffer(sq3_walk *walk, uint32_t count, size_t size) {
    void *buffer = sq_allocate_in(sq3_heap(walk->world), count, size);
    SQ_PUSH_IN(sq3_heap(walk->world), walk->buffers, buffer);
    return buffer;
}

void sq3_free_buffers(sq3_walk *walk) {
    for (uint32_t i = 0; i < walk->buffers.count; i++) {
        sq_free_in(sq3_heap(walk->world), walk->buffers.items[i]);
    }
    sq_free_in(sq3_heap(walk->world), (const void *)walk->buffers.items);
    walk->buffers.items = NULL;
    walk->buffers.count = walk->buffers.capacity = 0;
}

static void *pass_length(sq3_walk *walk, const void *items, uint32_t *count, size_t size) {
    *count = sq_pass_length(&walk->archive, items ? *count : 0, size);
    if (*count == 0) {
        return NULL;
    }
    return sq3_is_reading(walk) ? sq3_new_buffer(walk, *count, size) : (void *)items;
}

const void *sq3_pass_floats(sq3_walk *walk, const void *items, uint32_t *count, size_t size) {
    float *floats = pass_length(walk, items, count, size);
    for (size_t i = 0; floats && i < *count * size / sizeof *floats; i++) {
        sq_pass_float(&walk->archive, &floats[i]);
    }
    return floats;
}

const void *sq3_pass_words(sq3_walk *walk, const void *items, uint32_t *count, size_t size) {
    uint32_t *words = pass_length(walk, items, count, size);
    for (size_t i = 0; words && i < *count * size / sizeof *words; i++) {
        sq_pass_word(&walk->archive, &words[i]);
    }
    return words;
}
