/* A whole state, without its script, as compressed text. Keyframes and undo steps are these. */
#pragma once

#include "play/assets.h"

typedef struct sq_snapshot {
    uint8_t *bytes;
    size_t size, text_size;
    sq_assets *assets; /* what the text leaves out, or NULL; it is one of their holders */
    bool in_3d;
} sq_snapshot;

/* It shares `assets` if they are still the scene's, and else brings them up to date. */
sq_snapshot sq_take_snapshot(const sq_world_ops *ops, const sq_scene *scene, sq_assets **assets);
sq_snapshot sq_copy_snapshot(const sq_snapshot *snapshot);
void sq_free_snapshot(const sq_snapshot *snapshot);

/* Without assets. */
sq_snapshot sq_pack_snapshot(const char *text, size_t size);
sq_text sq_unpack_snapshot(const sq_snapshot *snapshot);

/* Replaces all but the scene's script, and takes over `state`. */
void sq_replace_state(const sq_world_ops *ops, sq_scene *scene, sq_scene state);

/* The same from a snapshot. If it fails, the scene is as it was. */
bool sq_restore_snapshot(const sq_world_ops *ops, const sq_snapshot *snapshot, const char *name,
                         sq_scene *scene, sq_notes *notes);
