#include "io/typed_json.h"

#define WHITE_SPACE " \t\r\n"

/* 0 if none starts here. */
static size_t comment_length(const char *at) {
    if (at[0] == '#' || (at[0] == '/' && at[1] == '/')) {
        return strcspn(at, "\n");
    }
    const char *end = at[0] == '/' && at[1] == '*' ? strstr(at + 2, "*/") : NULL;
    return end ? (size_t)(end + 2 - at) : 0;
}

const char *sq_skip_comments(const char *text) {
    text += strspn(text, WHITE_SPACE);
    for (size_t length = comment_length(text); length > 0; length = comment_length(text)) {
        text += length;
        text += strspn(text, WHITE_SPACE);
    }
    return text;
}

/* With its quotes, or to the end if it is never closed. */
static size_t string_length(const char *at) {
    size_t length = 1;
    while (at[length] != '\0' && at[length] != '"') {
        length += at[length] == '\\' && at[length + 1] != '\0' ? 2 : 1;
    }
    return length + (at[length] == '"');
}

/* Columns count characters, so the later bytes of one leave nothing. */
static void put_blanks(sq_text *out, const char *from, const char *to) {
    for (const char *at = from; at < to; at++) {
        if (((uint8_t)*at & 0xc0u) != 0x80u) {
            sq_put(out, *at == '\n' ? "\n" : " ");
        }
    }
}

static bool is_trailing_comma(const char *at, char before) {
    if (*at != ',' || strchr("[{,:", before)) {
        return false;
    }
    const char after = *sq_skip_comments(at + 1);
    return after == ']' || after == '}';
}

sq_text sq_strict_json(const char *text, size_t size) {
    sq_text typed = {0};
    sq_text strict = {0};
    sq_put_bytes(&typed, text, size);
    sq_put(&strict, "");
    const char *at = typed.bytes;
    for (char before = ',';;) {
        const char *token = sq_skip_comments(at);
        put_blanks(&strict, at, token);
        at = token;
        if (*at == '\0' || strncmp(at, "/*", 2) == 0) {
            break;
        }
        const size_t length = *at == '"' ? string_length(at) : 1;
        sq_put_bytes(&strict, is_trailing_comma(at, before) ? " " : at, length);
        before = *at;
        at += length;
    }
    sq_put_bytes(&strict, at, size - (size_t)(at - typed.bytes));
    free(typed.bytes);
    return strict;
}

bool sq_parse_decimal(const char *text, double *value) {
    const char *start = text + strspn(text, WHITE_SPACE);
    const char *digits_end = start + strspn(start, "+-.0123456789eE");
    char *end = NULL;
    *value = strtod(start, &end);
    return end != start && end == digits_end && end[strspn(end, WHITE_SPACE)] == '\0';
}
