#include "formats/open.h"

#include "formats/gzip.h"
#include "formats/replay.h"
#include "formats/world_2d.h"
#include "formats/world_3d.h"
#include "io/encoding.h"
#include "io/files.h"
#include "scene/scene_json.h"

static const sq_world_ops *ops_for(bool in_3d) {
    return in_3d ? &sq_world_3d : &sq_world_2d;
}

const sq_world_ops *sq_ops_for_scene(const sq_scene *scene) {
    return ops_for(sq_is_3d(scene));
}

bool sq_open_contents(const char *name, const sq_text *contents, sq_opened *opened,
                      sq_notes *notes) {
    *opened = (sq_opened){0};
    const bool read = sq_looks_like_replay(contents)
                          ? sq_read_replay(name, contents, &opened->history, notes)
                          : sq_read_scene(name, contents, &opened->scene, notes);
    opened->ops = ops_for(sq_is_3d(&opened->scene) || sq_history_is_3d(&opened->history));
    return read;
}

bool sq_open_file(const char *path, sq_opened *opened, sq_notes *notes) {
    *opened = (sq_opened){0};
    sq_text contents;
    if (!sq_read_file(path, &contents, notes)) {
        return false;
    }
    if (!sq_is_gzip(&contents)) {
        sq_normalise_text(&contents);
    }
    const bool read = sq_open_contents(path, &contents, opened, notes);
    free(contents.bytes);
    return read;
}

void sq_free_opened(sq_opened *opened) {
    if (opened->ops) {
        opened->ops->free(&opened->scene);
    }
    sq_free_history(&opened->history);
}
