/* JSON as people type it. */
#pragma once

#include "io/text.h"

/* A copy with a space for each character of a comment and for each trailing comma, so that all else
 * keeps its line and column. A comment that is never closed stays, for the parser to point at. */
sq_text sq_strict_json(const char *text, size_t size);

/* Past any white space and comments. The text ends in a zero byte. */
const char *sq_skip_comments(const char *text);

/* A decimal such as "0.5", ".5" or " +1e3 ". */
bool sq_parse_decimal(const char *text, double *value);
