#include "io/notes.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

uint32_t sq_decode_utf8(const char *text, size_t available, uint32_t *code) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)text;
    uint32_t length = 0;
    while (length < 5 && (bytes[0] & (0x80u >> length))) {
        length++;
    }
    *code = bytes[0] & (0x7fu >> length);
    if (length == 0) {
        return 1;
    }
    if (length == 1 || length > 4 || length > available) {
        return 0;
    }
    for (uint32_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0u) != 0x80u) {
            return 0;
        }
        *code = *code << 6u | (bytes[i] & 0x3fu);
    }
    return *code >= least[length] && *code <= 0x10ffff && (*code < 0xd800 || *code > 0xdfff)
               ? length
               : 0;
}

void sq_make_printable(char *text) {
    const size_t size = strlen(text);
    for (size_t i = 0; i < size;) {
        uint32_t code = 0;
        const uint32_t length = sq_decode_utf8(text + i, size - i, &code);
        if (length == 0 || code < 0x20 || (code >= 0x7f && code < 0xa0)) {
            text[i++] = '?';
        } else {
            i += length;
        }
    }
}

void sq_format_message(char text[SQ_MESSAGE_SIZE], const char *format, va_list arguments) {
    (void)vsnprintf(text, SQ_MESSAGE_SIZE, format, arguments);
    sq_make_printable(text);
}

bool sq_fail(sq_notes *notes, const char *format, ...) {
    /* The old error may be one of the arguments. */
    char text[SQ_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    sq_format_message(text, format, arguments);
    va_end(arguments);
    memcpy(notes->error, text, sizeof text);
    return false;
}

void sq_warn(sq_notes *notes, const char *format, ...) {
    if (notes->warning_count == SQ_MOST_WARNINGS) {
        (void)snprintf(notes->warnings[SQ_MOST_WARNINGS - 1], SQ_MESSAGE_SIZE,
                       "there are more warnings like these");
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    sq_format_message(notes->warnings[notes->warning_count++], format, arguments);
    va_end(arguments);
}
