#include "play/snapshot.h"

#include <zlib.h>

sq_snapshot sq_pack_snapshot(const char *text, size_t size) {
    uLongf packed_size = compressBound(size);
    uint8_t *packed = sq_resize(NULL, packed_size, 1);
    /* With this much room, zlib can only fail for want of memory. */
    if (compress2(packed, &packed_size, (const Bytef *)text, size, Z_BEST_SPEED) != Z_OK) {
        abort();
    }
    return (sq_snapshot){
        .bytes = sq_resize(packed, packed_size, 1), .size = packed_size, .text_size = size};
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

sq_snapshot sq_take_snapshot(const sq_world_ops *ops, const sq_scene *scene, sq_assets **assets) {
    sq_scene unscripted = *scene;
    unscripted.script = (sq_script){0};
    sq_text text = {0};
    (ops->write_bare ? ops->write_bare : ops->write)(&unscripted, &text);
    sq_snapshot snapshot = sq_pack_snapshot(text.bytes, text.size);
    sq_update_assets(assets, ops, scene);
    snapshot.assets = sq_hold_assets(*assets);
    snapshot.in_3d = sq_is_3d(scene);
    free(text.bytes);
    return snapshot;
}

sq_snapshot sq_copy_snapshot(const sq_snapshot *snapshot) {
    sq_snapshot copy = *snapshot;
    copy.bytes = snapshot->bytes ? sq_duplicate(snapshot->bytes, snapshot->size, 1) : NULL;
    copy.assets = sq_hold_assets(snapshot->assets);
    return copy;
}

void sq_free_snapshot(const sq_snapshot *snapshot) {
    free(snapshot->bytes);
    sq_drop_assets(snapshot->assets);
}

/* The two objects become one. If the first is damaged, the reader will say so. */
static sq_text whole_text(const sq_snapshot *snapshot) {
    sq_text text = sq_unpack_snapshot(snapshot);
    if (snapshot->assets && text.size > 0 && text.bytes[text.size - 1] == '}') {
        text.size--;
        sq_open_item(&text, snapshot->assets->text.bytes + 1);
    }
    return text;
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
    const sq_text text = whole_text(snapshot);
    sq_scene restored = {0};
    const uint32_t warned = notes->warning_count;
    const bool read = ops->read(name, &text, &restored, notes);
    if (snapshot->in_3d) {
        /* Its "state" is left out if it is from other physics, and the replay has said that once.
         */
        notes->warning_count = warned;
    }
    free(text.bytes);
    if (read) {
        sq_replace_state(ops, scene, restored);
    }
    return read;
}
