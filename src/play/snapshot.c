#include "play/snapshot.h"

#include <zlib.h>

sq_snapshot sq_pack_snapshot(const char *text, size_t size) {
    uLongf packed_size = compressBound(size);
    uint8_t *packed = sq_resize(NULL, packed_size, 1);
    /* With this much room, zlib can only fail for want of memory. */
    if (compress2(packed, &packed_size, (const Bytef *)text, size, Z_BEST_SPEED) != Z_OK) {
        abort();
    }
    return (sq_snapshot){sq_resize(packed, packed_size, 1), packed_size, size, false};
}

sq_text sq_unpack_snapshot(const sq_snapshot *snapshot) {
    sq_text text = {sq_allocate(snapshot->text_size + 1, 1), snapshot->text_size,
                    snapshot->text_size + 1};
    uLongf size = text.capacity;
    if (uncompress((Bytef *)text.bytes, &size, snapshot->bytes, snapshot->size) != Z_OK) {
        abort();
    }
    return text;
}

sq_snapshot sq_take_snapshot(const sq_world_ops *ops, const sq_scene *scene) {
    sq_scene unscripted = *scene;
    unscripted.script = (sq_script){0};
    sq_text text = {0};
    ops->write(&unscripted, &text);
    sq_snapshot snapshot = sq_pack_snapshot(text.bytes, text.size);
    snapshot.in_3d = sq_is_3d(scene);
    free(text.bytes);
    return snapshot;
}

void sq_replace_state(const sq_world_ops *ops, sq_scene *scene, sq_scene state) {
    const sq_script unwanted = state.script;
    state.script = scene->script;
    scene->script = unwanted;
    ops->free(scene);
    *scene = state;
}

bool sq_restore_snapshot(const sq_world_ops *ops, const sq_snapshot *snapshot, const char *name,
                         sq_scene *scene, sq_notes *notes) {
    const sq_text text = sq_unpack_snapshot(snapshot);
    sq_scene restored = {0};
    const bool read = ops->read(name, &text, &restored, notes);
    free(text.bytes);
    if (read) {
        sq_replace_state(ops, scene, restored);
    }
    return read;
}
