#include "formats/svg_variables.h"

#define NAME_LETTERS "-_0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define BLANKS " \t\r\n"
#define USE "var(--"

enum {
    MOST_VARIABLES = 1024,
    LONGEST_VALUE = 256, /* bytes */
    DEEPEST = 4          /* variables that are given by variables */
};

typedef struct span {
    const char *start;
    size_t size;
} span;

typedef struct variable {
    span name, value;
} variable;

typedef SQ_ARRAY(variable) variables;

static bool same(span a, span b) {
    return a.size == b.size && memcmp(a.start, b.start, a.size) == 0;
}

/* Up to the end of its declaration, its attribute or the brackets round it. */
static span read_value(const char *text) {
    span value = {text + strspn(text, BLANKS), 0};
    for (uint32_t depth = 0; value.size < LONGEST_VALUE; value.size++) {
        const char letter = value.start[value.size];
        if (strchr(";}\"'<", letter) || (letter == ')' && depth-- == 0)) {
            break;
        }
        depth += letter == '(';
    }
    return value;
}

static const variable *find(const variables *known, span name) {
    for (uint32_t i = 0; i < known->count; i++) {
        if (same(known->items[i].name, name)) {
            return &known->items[i];
        }
    }
    return NULL;
}

static variables collect(const sq_picture_file *file) {
    variables known = {0};
    bool varies = false;
    for (const char *at = strstr(file->contents->bytes, "--"); at; at = strstr(at, "--")) {
        const span name = {at, strspn(at, NAME_LETTERS)};
        at += name.size;
        at += strspn(at, BLANKS);
        if (*at == ':') {
            const variable given = {name, read_value(at + 1)};
            const variable *earlier = find(&known, name);
            varies = varies || (earlier && !same(earlier->value, given.value));
            if (!earlier && known.count < MOST_VARIABLES) {
                SQ_PUSH(known, given);
            }
        }
    }
    if (varies) {
        sq_warn(file->notes, "%s: all but the first value of each CSS variable are left out",
                file->name);
    }
    return known;
}

static sq_text substitute(const sq_text *text, const variables *known, size_t most_bytes) {
    sq_text changed = {0};
    const char *rest = text->bytes;
    for (const char *use = strstr(rest, USE); use && changed.size <= most_bytes;
         use = strstr(rest, USE)) {
        const char *inside = use + strlen("var(");
        const span name = {inside, strspn(inside, NAME_LETTERS)};
        const char *next = inside + name.size + strspn(inside + name.size, BLANKS);
        const span fallback = *next == ',' ? read_value(next + 1) : (span){next, 0};
        const variable *given = find(known, name);
        const span value = given ? given->value : fallback;
        const bool resolved = value.size > 0 && fallback.start[fallback.size] == ')';
        sq_put_bytes(&changed, rest, (size_t)((resolved ? use : inside) - rest));
        sq_put_bytes(&changed, value.start, resolved ? value.size : 0);
        rest = resolved ? fallback.start + fallback.size + 1 : inside;
    }
    sq_put_bytes(&changed, rest, text->size - (size_t)(rest - text->bytes));
    return changed;
}

sq_text sq_resolve_svg_variables(const sq_picture_file *file, size_t most_bytes) {
    const variables known = strstr(file->contents->bytes, USE) ? collect(file) : (variables){0};
    sq_text text = substitute(file->contents, &known, most_bytes);
    for (uint32_t depth = 1; depth < DEEPEST && strstr(text.bytes, USE); depth++) {
        const sq_text deeper = substitute(&text, &known, most_bytes);
        free(text.bytes);
        text = deeper;
    }
    free(known.items);
    return text;
}
