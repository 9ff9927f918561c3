#include "io/text.h"

#include <float.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

void sq_enlarge_text(sq_text *text, size_t added) {
    text->capacity = 2 * (text->size + added) + 64;
    text->bytes = sq_resize(text->bytes, text->capacity, 1);
}

/* Writes digits / 10^decimals. */
static void put_fixed(sq_text *text, bool negative, uint64_t digits, uint32_t decimals) {
    char buffer[48];
    size_t start = sizeof buffer;
    for (uint32_t place = 0; place < decimals; place++, digits /= 10) {
        buffer[--start] = (char)('0' + digits % 10);
    }
    if (decimals > 0) {
        buffer[--start] = '.';
    }
    do {
        buffer[--start] = (char)('0' + digits % 10);
        digits /= 10;
    } while (digits > 0);
    buffer[start - 1] = '-';
    start -= negative; /* a branch on the sign would often be guessed wrong */
    sq_put_bytes(text, buffer + start, sizeof buffer - start);
}

static void put_count(sq_text *text, uint64_t count) {
    put_fixed(text, false, count, 0);
}

/* A whole number over a power of ten up to 10^22 is one exact division, so it rounds as the
 * reader's strtod will. That is many times faster than asking printf and reading it back. */
void sq_put_float(sq_text *text, float value) {
    const float size = fabsf(value);
    double power = 1.0;
    for (uint32_t decimals = 0; decimals <= 16 && size < 1e15f; decimals++) {
        const double scaled = size * power;
        const int64_t digits = (int64_t)(scaled + 0.5);
        const bool near =
            fabs((double)digits - scaled) <= scaled * FLT_EPSILON; /* saves dividing */
        if (near && (float)((double)digits / power) == size) {
            put_fixed(text, value < 0.0f, (uint64_t)digits, decimals);
            return;
        }
        power *= 10.0;
    }
    char buffer[32];
    (void)snprintf(buffer, sizeof buffer, "%.9g", isfinite(value) ? (double)value : 0.0);
    sq_put(text, buffer);
}

void sq_put_vector(sq_text *text, sq_vec2 value) {
    sq_put(text, "[");
    sq_put_float(text, value.x);
    sq_put(text, ",");
    sq_put_float(text, value.y);
    sq_put(text, "]");
}

void sq_put_vectors(sq_text *text, const sq_vec2 *values, uint32_t count) {
    sq_put(text, "[");
    for (uint32_t i = 0; i < count; i++) {
        sq_put_separator(text);
        sq_put_vector(text, values[i]);
    }
    sq_put(text, "]");
}

void sq_put_quoted(sq_text *text, const char *string) {
    sq_put(text, "\"");
    for (const char *next = string; *next; next++) {
        char escaped[8] = {*next};
        if (*next == '"' || *next == '\\' || (uint8_t)*next < 0x20) {
            (void)snprintf(escaped, sizeof escaped, "\\u%04x", (unsigned)(uint8_t)*next);
        }
        sq_put(text, escaped);
    }
    sq_put(text, "\"");
}

void sq_put_separator(sq_text *text) {
    const char *last = text->size > 0 ? text->bytes + text->size - 1 : "\n";
    if (*last != '[' && *last != '{' && *last != '\n') {
        sq_put(text, ",");
    }
}

void sq_put_key(sq_text *text, const char *key) {
    sq_open_item(text, "\"");
    sq_put(text, key);
    sq_put(text, "\":");
}

void sq_put_count_field(sq_text *text, const char *key, uint64_t count) {
    sq_put_key(text, key);
    put_count(text, count);
}

void sq_put_float_field(sq_text *text, const char *key, float value) {
    sq_put_key(text, key);
    sq_put_float(text, value);
}

void sq_put_float_unless(sq_text *text, const char *key, float value, float usual) {
    if (value != usual) {
        sq_put_float_field(text, key, value);
    }
}

void sq_put_vector_field(sq_text *text, const char *key, sq_vec2 value) {
    sq_put_key(text, key);
    sq_put_vector(text, value);
}

void sq_put_text_field(sq_text *text, const char *key, const char *string) {
    sq_put_key(text, key);
    sq_put_quoted(text, string);
}

void sq_put_hash_field(sq_text *text, const char *key, uint64_t hash) {
    char digits[17];
    (void)snprintf(digits, sizeof digits, "%016" PRIx64, hash);
    sq_put_text_field(text, key, digits);
}

void sq_open_field(sq_text *text, const char *key, const char *bracket) {
    sq_put_key(text, key);
    sq_put(text, bracket);
}

void sq_open_item(sq_text *text, const char *bracket) {
    sq_put_separator(text);
    sq_put(text, bracket);
}

void sq_put_count_item(sq_text *text, uint64_t count) {
    sq_put_separator(text);
    put_count(text, count);
}

void sq_put_float_item(sq_text *text, float value) {
    sq_put_separator(text);
    sq_put_float(text, value);
}

void sq_put_box_field(sq_text *text, const char *key, sq_box box) {
    const sq_vec2 corners[2] = {box.min, box.max};
    sq_put_key(text, key);
    sq_put_vectors(text, corners, 2);
}

static void put_counts(sq_text *text, const uint32_t *counts, uint32_t count) {
    sq_put(text, "[");
    for (uint32_t i = 0; i < count; i++) {
        sq_put_count_item(text, counts[i]);
    }
    sq_put(text, "]");
}

void sq_put_tuples_field(sq_text *text, const char *key, const void *tuples, uint32_t width,
                         uint32_t count) {
    sq_open_field(text, key, "[");
    for (size_t i = 0; i < count; i++) {
        sq_put_separator(text);
        put_counts(text, (const uint32_t *)tuples + width * i, width);
    }
    sq_put(text, "]");
}

void sq_put_counts_field(sq_text *text, const char *key, const uint32_t *counts, uint32_t count) {
    sq_put_key(text, key);
    put_counts(text, counts, count);
}

void sq_put_flag_field(sq_text *text, const char *key, bool value) {
    sq_open_field(text, key, value ? "true" : "false");
}
