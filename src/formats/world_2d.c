#include "formats/world_2d.h"

#include "formats/trace.h"
#include "play/bending.h"
#include "scene/scene_json.h"

static uint64_t hash(const sq_scene *scene) {
    return sq_world_hash(scene->world);
}

static uint16_t digest(const sq_scene *scene) {
    return sq_world_digest(scene->world);
}

const sq_world_ops sq_world_2d = {
    .tick = sq_scene_tick,
    .apply = sq_scene_do,
    .forbid_sleep = sq_forbid_sleep,
    .copy = sq_copy_scene,
    .free = sq_free_scene,
    .hash = hash,
    .digest = digest,
    .bend = sq_bend_scene,
    .pull = sq_pull_scene,
    .put_in_goal = sq_put_in_goal,
    .write = sq_put_scene,
    .read = sq_read_2d_scene,
    .save = sq_save_scene,
    .measure = sq_measure_scene,
    .warn = sq_warn_of_limits,
    .trace = sq_put_trace,
};
