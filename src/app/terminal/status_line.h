/* The last line of the terminal. */
#pragma once

#include "io/text.h"
#include "ui/panels/gauge.h"
#include "ui/tools/toolset.h"

typedef struct sq_status_line {
    sq_gauge gauge;
    uint32_t warnings_seen;
    double news_until; /* s, on the clock of sq_seconds_now */
} sq_status_line;

typedef struct sq_terminal_status {
    const sq_scene *scene;
    const sq_pointing *pointing;
    const sq_tools *jug; /* that pours */
    uint64_t tick;
} sq_terminal_status;

/* Only its text, with no escapes. */
void sq_put_status_line(sq_status_line *line, const sq_terminal_status *status, sq_text *output);
