#include "import/lines.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define LARGEST_NUMBER 1e15

sq_lines sq_start_lines(const char *name, const sq_text *text, sq_notes *notes) {
    return (sq_lines){
        .name = name, .notes = notes, .at = text->bytes, .end = text->bytes + text->size};
}

void sq_reject_line(sq_lines *lines, const char *format, ...) {
    char reason[SQ_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    if (!lines->failed) {
        lines->failed =
            !sq_fail(lines->notes, "%s: line %u: %s", lines->name, lines->number, reason);
    }
}

/* The text ends in a zero byte, so looking one ahead is safe. A no-break space counts as a space.
 */
static size_t blank_length(const char *at) {
    if ((at[0] == '\\' && at[1] == '\n') || (at[0] == '\xc2' && at[1] == '\xa0')) {
        return 2;
    }
    return at[0] == ' ' || at[0] == '\t' || at[0] == '\f';
}

bool sq_has_word(sq_lines *lines) {
    for (; lines->at < lines->end && blank_length(lines->at) > 0;
         lines->at += blank_length(lines->at)) {
        lines->number += lines->at[0] == '\\';
    }
    return !lines->failed && lines->at < lines->end && *lines->at != '\n' && *lines->at != '#';
}

sq_word sq_next_word(sq_lines *lines) {
    const bool any = sq_has_word(lines);
    const char *start = lines->at;
    while (any && lines->at < lines->end && *lines->at != '\n' && *lines->at != '#' &&
           blank_length(lines->at) == 0) {
        lines->at++;
    }
    return (sq_word){start, (size_t)(lines->at - start)};
}

sq_word sq_rest_of_line(sq_lines *lines) {
    (void)sq_has_word(lines);
    sq_word all = {lines->at, 0};
    while (sq_has_word(lines) || (!lines->failed && lines->at[0] == '#' &&
                                  ((all.length > 0 && lines->at == all.start + all.length) ||
                                   isdigit((unsigned char)lines->at[1])))) {
        lines->at += lines->at[0] == '#';
        if (blank_length(lines->at) == 0) {
            (void)sq_next_word(lines);
        }
        all.length = (size_t)(lines->at - all.start);
    }
    return all;
}

bool sq_same_word(sq_word a, sq_word b) {
    return a.length == b.length && strncasecmp(a.start, b.start, a.length) == 0;
}

bool sq_next_line(sq_lines *lines) {
    while (!lines->failed && lines->at < lines->end) {
        if (lines->number++ > 0) {
            const char *newline = memchr(lines->at, '\n', (size_t)(lines->end - lines->at));
            lines->at = newline ? newline + 1 : lines->end;
        }
        lines->keyword = sq_next_word(lines);
        if (lines->keyword.length > 0) {
            return true;
        }
    }
    return false;
}

bool sq_keyword_is(const sq_lines *lines, const char *keyword) {
    return sq_same_word(lines->keyword, (sq_word){keyword, strlen(keyword)});
}

double sq_next_number(sq_lines *lines, const char *what) {
    const sq_word word = sq_next_word(lines);
    if (word.length == 0) {
        sq_reject_line(lines, "%s is missing", what);
        return 0.0;
    }
    char *end = NULL;
    const double value = strtod(word.start, &end);
    if (end != word.start + word.length || !(fabs(value) <= LARGEST_NUMBER)) {
        sq_reject_line(lines, "%s must be a number of at most %g%s, not \"%.*s\"", what,
                       LARGEST_NUMBER, *end == ',' ? ", with a point for decimals" : "",
                       sq_quoted_length(word), word.start);
    }
    return lines->failed ? 0.0 : value;
}
