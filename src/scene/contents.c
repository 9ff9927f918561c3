#include "scene/contents.h"

uint32_t sq_scene_body_count(const sq_scene *scene) {
    return sq_is_3d(scene) ? sq3_world_body_count(scene->world3d)
                           : sq_world_body_count(scene->world);
}

sq_body_id sq_scene_body(const sq_scene *scene, uint32_t index) {
    return sq_is_3d(scene) ? sq3_world_body(scene->world3d, index)
                           : sq_world_body(scene->world, index);
}

uint32_t sq_scene_body_order(const sq_scene *scene, sq_body_id id) {
    return sq_is_3d(scene) ? sq3_body_order(scene->world3d, id) : sq_body_order(scene->world, id);
}

void sq_free_script(sq_script *script) {
    for (uint32_t i = 0; i < script->count; i++) {
        sq_free_command(&script->items[i].command);
    }
    free(script->items);
}

void sq_free_scene(sq_scene *scene) {
    sq_world_destroy(scene->world);
    sq3_world_destroy(scene->world3d);
    sq_free_script(&scene->script);
    *scene = (sq_scene){0};
}

sq_scene sq_copy_scene(const sq_scene *scene) {
    sq_scene copy = *scene;
    copy.world = scene->world ? sq_world_copy(scene->world) : NULL;
    copy.world3d = scene->world3d ? sq3_world_copy(scene->world3d) : NULL;
    copy.script = (sq_script){0};
    return copy;
}
