/* Opens whatever the user names. The contents tell what it is, not the name. */
#pragma once

#include "play/record.h"

/* A scene or a replay: one of the two is empty. */
typedef struct sq_opened {
    const sq_world_ops *ops; /* its kind of world */
    sq_scene scene;
    sq_history history;
} sq_opened;

static inline bool sq_is_replay(const sq_opened *opened) {
    return opened->history.records.count > 0;
}

/* The kind of world that a scene holds, as read by sq_read_scene or made by an import. */
const sq_world_ops *sq_ops_for_scene(const sq_scene *scene);

/* Free the result even on failure: a damaged replay leaves the part before the damage. */
bool sq_open_file(const char *path, sq_opened *opened, sq_notes *notes);

/* The same for gzip, or for text that is plain UTF-8. */
bool sq_open_contents(const char *name, const sq_text *contents, sq_opened *opened,
                      sq_notes *notes);
void sq_free_opened(sq_opened *opened);
