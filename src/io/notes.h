/* What went wrong, and what the user should know, in words for them. */
#pragma once

#include "base/array.h"

#include <stdarg.h>
#include <stdbool.h>

/* With MinGW, `printf` here would mean Microsoft's formats, which lack %zu. */
#if defined(__MINGW32__) && !defined(__clang__)
#define SQ_FORMATS(string, first) __attribute__((format(gnu_printf, string, first)))
#else
#define SQ_FORMATS(string, first) __attribute__((format(printf, string, first)))
#endif

enum {
    SQ_MESSAGE_SIZE = 640,
    SQ_MOST_WARNINGS = 12
};

typedef struct sq_notes {
    char error[SQ_MESSAGE_SIZE];
    char warnings[SQ_MOST_WARNINGS][SQ_MESSAGE_SIZE];
    uint32_t warning_count;
} sq_notes;

/* Returns false, so that a caller can fail in one line. */
bool sq_fail(sq_notes *notes, const char *format, ...) SQ_FORMATS(2, 3);
void sq_warn(sq_notes *notes, const char *format, ...) SQ_FORMATS(2, 3);

/* Replaces control characters and broken UTF-8 with '?', so that text cannot steer a terminal. */
void sq_make_printable(char *text);

/* Cut to fit, and made printable. */
void sq_format_message(char text[SQ_MESSAGE_SIZE], const char *format, va_list arguments)
    SQ_FORMATS(2, 0);

/* The length of the UTF-8 character at `text`, or 0 if it is broken. */
uint32_t sq_decode_utf8(const char *text, size_t available, uint32_t *code);
