#include "scene/state3d_json.h"

#include "io/base64.h"

void sq3_read_state(sq_node node, sq3_world *world) {
    sq_text progress = {0};
    if (!sq_decode_base64(sq_read_string(node, ""), &progress)) {
        sq_reject(node, "must be base64, as a save writes it; it may be left out");
    }
    if (sq_present(node) && !sq3_world_restore_progress(world, progress.bytes, progress.size)) {
        sq_warn_at(node, "is left out, so the run will not go on exactly as it would have (%s)",
                   sq3_world_error(world));
    }
    free(progress.bytes);
}

void sq3_put_state(sq_text *text, const sq3_world *world) {
    const size_t size = sq3_world_save_progress(world, NULL, 0);
    uint8_t *progress = sq_resize(NULL, size, 1);
    (void)sq3_world_save_progress(world, progress, size);
    sq_put(text, "\"");
    sq_put_base64(text, progress, (uint32_t)size);
    sq_put(text, "\"");
    free(progress);
}
