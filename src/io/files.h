/* Whole files in, and whole files out. */
#pragma once

#include "io/notes.h"
#include "io/text.h"

#include <stdio.h>

#define SQ_MAX_FILE_BYTES ((size_t)256 << 20u)

bool sq_read_file(const char *path, sq_text *contents, sq_notes *notes);

/* A file that takes its name only once it is complete, so that a failure keeps the old one. It
 * keeps that one's links, owner and mode. Whatever is not a plain file is written through. */
typedef struct sq_output {
    FILE *stream;
    const char *path;
    char *target;  /* NULL when writing through */
    char *draft;   /* NULL if it has no name */
    bool in_place; /* the draft cannot replace the target, and so is copied into it */
    int error;     /* errno of the first write that failed */
} sq_output;

/* "-" is standard output. */
bool sq_open_output(sq_output *output, const char *path, sq_notes *notes);
void sq_write_output(sq_output *output, const void *bytes, size_t size);
bool sq_commit_output(sq_output *output, sq_notes *notes);
void sq_discard_output(sq_output *output);

/* For a file that must be of use before it is complete. NULL if it fails. */
FILE *sq_open_stream(const char *path, sq_notes *notes);

bool sq_write_file(const char *path, const void *bytes, size_t size, sq_notes *notes);

bool sq_same_file(const char *first, const char *second);
/* Whatever the letter case. */
bool sq_has_extension(const char *path, const char *extension);
const char *sq_file_name(const char *path);
