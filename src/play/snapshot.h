/* A whole state, without its script, as compressed text. Keyframes and undo steps are these. */
#pragma once

#include "play/world_ops.h"

typedef struct sq_snapshot {
    uint8_t *bytes;
    size_t size, text_size;
    bool in_3d;
} sq_snapshot;

sq_snapshot sq_take_snapshot(const sq_world_ops *ops, const sq_scene *scene);
sq_snapshot sq_pack_snapshot(const char *text, size_t size);
sq_text sq_unpack_snapshot(const sq_snapshot *snapshot);

/* Replaces all but the scene's script, and takes over `state`. */
void sq_replace_state(const sq_world_ops *ops, sq_scene *scene, sq_scene state);

/* The same from a snapshot. If it fails, the scene is as it was. */
bool sq_restore_snapshot(const sq_world_ops *ops, const sq_snapshot *snapshot, const char *name,
                         sq_scene *scene, sq_notes *notes);
