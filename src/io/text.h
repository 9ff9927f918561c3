/* Builds text, JSON above all. Numbers never depend on the locale. */
#pragma once

#include "base/array.h"
#include "base/vec2.h"

#include <string.h>

/* Text that ends in a zero byte, which `size` does not count. */
typedef struct sq_text {
    char *bytes;
    size_t size, capacity;
} sq_text;

void sq_enlarge_text(sq_text *text, size_t added);

/* Inline, because most of a scene is put a bracket or a comma at a time. */
static inline void sq_put_bytes(sq_text *text, const void *bytes, size_t size) {
    if (text->size + size >= text->capacity) {
        sq_enlarge_text(text, size);
    }
    memcpy(text->bytes + text->size, bytes, size);
    text->size += size;
    text->bytes[text->size] = '\0';
}

static inline void sq_put(sq_text *text, const char *string) {
    sq_put_bytes(text, string, strlen(string));
}

/* The shortest decimal that reads back as the same float. */
void sq_put_float(sq_text *text, float value);
void sq_put_vector(sq_text *text, sq_vec2 value);
void sq_put_vectors(sq_text *text, const sq_vec2 *values, uint32_t count);
void sq_put_quoted(sq_text *text, const char *string);

/* Puts a comma unless a list or an object has just been opened. */
void sq_put_separator(sq_text *text);

/* Each starts a member of an object. */
void sq_put_key(sq_text *text, const char *key);
void sq_put_count_field(sq_text *text, const char *key, uint64_t count);
void sq_put_float_field(sq_text *text, const char *key, float value);
void sq_put_float_unless(sq_text *text, const char *key, float value, float usual);
void sq_put_vector_field(sq_text *text, const char *key, sq_vec2 value);
void sq_put_box_field(sq_text *text, const char *key, sq_box box);
/* A list of `count` lists of `width` numbers, from an array of uint32_t or of structs of them. */
void sq_put_tuples_field(sq_text *text, const char *key, const void *tuples, uint32_t width,
                         uint32_t count);
void sq_put_counts_field(sq_text *text, const char *key, const uint32_t *counts, uint32_t count);
void sq_put_flag_field(sq_text *text, const char *key, bool value);
void sq_put_text_field(sq_text *text, const char *key, const char *string);
void sq_put_hash_field(sq_text *text, const char *key, uint64_t hash);
void sq_open_field(sq_text *text, const char *key, const char *bracket);

/* Starts an item of a list with a bracket. */
void sq_open_item(sq_text *text, const char *bracket);
void sq_put_count_item(sq_text *text, uint64_t count);
void sq_put_float_item(sq_text *text, float value);
