#include "scene/contents.h"

void sq_free_script(sq_script *script) {
    for (uint32_t i = 0; i < script->count; i++) {
        sq_free_command(&script->items[i].command);
    }
    free(script->items);
}

void sq_free_scene(sq_scene *scene) {
    sq_world_destroy(scene->world);
    sq_free_script(&scene->script);
    *scene = (sq_scene){0};
}

sq_scene sq_copy_scene(const sq_scene *scene) {
    sq_scene copy = *scene;
    copy.world = sq_world_copy(scene->world);
    copy.script = (sq_script){0};
    return copy;
}
