/* A scene is written all on one line, or with a line for each thing in it. */
#pragma once

#include "io/text.h"

typedef struct sq_layout {
    sq_text *text;
    bool in_lines;
} sq_layout;

static inline void sq_break_line(const sq_layout *out) {
    if (out->in_lines) {
        sq_open_item(out->text, "\n");
    }
}

static inline void sq_open_list(const sq_layout *out, const char *key) {
    sq_break_line(out);
    sq_open_field(out->text, key, "[");
}
