#include "formats/world_3d.h"

#include "formats/trace3d.h"
#include "play/bending3d.h"
#include "play/scene3d.h"
#include "scene/assets3d.h"
#include "scene/scene_json.h"

static uint64_t hash(const sq_scene *scene) {
    return sq3_world_hash(scene->world3d);
}

static uint16_t digest(const sq_scene *scene) {
    return sq3_world_digest(scene->world3d);
}

const sq_world_ops sq_world_3d = {
    .tick = sq3_scene_tick,
    .apply = sq3_scene_do,
    .forbid_sleep = sq3_forbid_sleep,
    .copy = sq_copy_scene,
    .free = sq_free_scene,
    .hash = hash,
    .digest = digest,
    .bend = sq3_bend_scene,
    .pull = sq3_pull_scene,
    .write = sq_put_scene,
    .read = sq_read_3d_scene,
    .save = sq_save_scene,
    .write_bare = sq3_put_bare_scene,
    .write_assets = sq3_put_scene_assets,
    .hash_assets = sq3_hash_assets,
    .measure = sq3_measure_scene,
    .warn = sq3_warn_of_limits,
    .trace = sq3_put_trace,
};
