/* Imports of text that a test has made. */
#pragma once

#include "formats/world_2d.h"
#include "import/import.h"
#include "io/files.h"
#include "support/check.h"

#include <stdio.h>

/* Fails the test if it is refused. Files that it names are looked for beside `path`. */
static inline sq_session import_as(sq_foreign type, const char *path, const char *text,
                                   sq_import_options options, sq_notes *notes) {
    sq_import job = {.path = path, .type = type, .options = options, .notes = notes};
    sq_put(&job.contents, text);
    sq_scene scene = {0};
    if (!sq_import_scene(&job, &scene)) {
        fail_msg("%s", notes->error);
    }
    free(job.contents.bytes);
    return sq_start_session(scene, &sq_world_2d);
}

static inline void write_beside(const scratch *place, const char *name, const char *text) {
    char path[256];
    sq_notes notes = {0};
    (void)snprintf(path, sizeof path, "%s/%s", place->folder, name);
    assert_true(sq_write_file(path, text, strlen(text), &notes));
}
