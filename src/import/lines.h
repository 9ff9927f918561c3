/* Reads text that has a keyword and some words on each line. As with JSON, the first fault sticks.
 */
#pragma once

#include "play/scene.h"

typedef struct sq_word {
    const char *start;
    size_t length;
} sq_word;

typedef struct sq_lines {
    const char *name;
    sq_notes *notes;
    const char *at, *end;
    uint32_t number; /* of the present line, from 1 */
    sq_word keyword;
    bool failed;
} sq_lines;

sq_lines sq_start_lines(const char *name, const sq_text *text, sq_notes *notes);

/* Moves to the next line with a keyword. '#' starts a comment, and '\' at the end joins two lines.
 */
bool sq_next_line(sq_lines *lines);
/* In any letter case. */
bool sq_keyword_is(const sq_lines *lines, const char *keyword);

bool sq_same_word(sq_word a, sq_word b);

bool sq_has_word(sq_lines *lines);
sq_word sq_next_word(sq_lines *lines);
/* With any spaces in it, as a name may have. A '#' within a word or before a digit is part of it,
 * as in "Material #25". */
sq_word sq_rest_of_line(sq_lines *lines);

/* `what` names the number for the message if it is missing or wrong. */
double sq_next_number(sq_lines *lines, const char *what);

void sq_reject_line(sq_lines *lines, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* How much of a word a message quotes. */
static inline int sq_quoted_length(sq_word word) {
    return word.length < 40 ? (int)word.length : 40;
}
