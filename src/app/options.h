/* The command line. */
#pragma once

#include "io/notes.h"

typedef enum sq_mode {
    SQ_MODE_WINDOW,
    SQ_MODE_RUN,
    SQ_MODE_VERIFY,
    SQ_MODE_RENDER,
    SQ_MODE_CONVERT,
    SQ_MODE_TTY,
    SQ_MODE_LIST,
    SQ_MODE_HELP,
    SQ_MODE_VERSION
} sq_mode;

typedef enum sq_exit_status {
    SQ_EXIT_DONE,
    SQ_EXIT_FAILED,
    SQ_EXIT_USAGE,
    SQ_EXIT_APPROXIMATE /* a replay from other physics, which cannot be checked */
} sq_exit_status;

#define SQ_NOT_GIVEN (-1.0)

typedef struct sq_options {
    sq_mode mode;
    const char *file, *output, *record, *trace, *save, *overlays;
    double seconds, at, shape_width; /* or SQ_NOT_GIVEN */
    uint32_t every, threads;
    uint32_t width, height; /* pixels */
    bool sized;             /* by the user */
    bool no_sleep, as_walls, as_balloon, in_3d, cut_out, whole;
} sq_options;

bool sq_parse_options(int count, char **arguments, sq_options *options, sq_notes *notes);

/* More threads than cores would only get in each other's way. */
uint32_t sq_thread_count(const sq_options *options);

extern const char sq_usage[];
