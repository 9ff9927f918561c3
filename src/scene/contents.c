#include "scene/contents.h"

#include "base/vec2.h"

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

bool sq_has_had_liquid(const sq_world *world) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    return liquid.liquid_count > 0 || liquid.last_serial > 0;
}

sq_box sq_liquid_bounds(const sq_world *world) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    sq_box box = sq_box_empty();
    for (uint32_t i = 0; i < liquid.count; i++) {
        box = sq_box_with(box, liquid.motions[i].position);
    }
    for (uint32_t i = 0; i < sq_world_tap_count(world); i++) {
        const sq_tap_def tap = sq_tap_definition(world, sq_world_tap(world, i));
        box = sq_box_union(box, sq_box_around(tap.position, tap.width));
    }
    for (uint32_t i = 0; i < sq_world_drain_count(world); i++) {
        const sq_drain_def drain = sq_drain_definition(world, sq_world_drain(world, i));
        box = sq_box_union(box, sq_box_around(drain.position, drain.radius));
    }
    return box;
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
