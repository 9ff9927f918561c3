#include "scene/version.h"

#include "scene/wall_motion_json.h"

#include <squidge.h>
#include <squidge/state.h>

/* Where version 1's lists end. */
#define LAST_OLD_VERB SQ_DO_STEER
#define LAST_OLD_ITEM SQ_ITEM_WATER
#define LAST_OLD_PROPERTY SQ_COLOR
#define LAST_OLD_PRESET SQ_CLAY

static bool is_tagged(sq_filter filter, uint64_t user_data) {
    return filter.category != SQ_DEFAULT_CATEGORY || filter.mask != SQ_ALL_CATEGORIES ||
           user_data != 0;
}

static bool stiffens(const sq_world *world, sq_body_id id) {
    const uint32_t count = sq_body_spring_definitions(world, id, NULL, 0);
    sq_spring_def *springs = sq_resize(NULL, count, sizeof *springs);
    bool found = false;
    for (uint32_t i = sq_body_spring_definitions(world, id, springs, count); !found && i-- > 0;) {
        found = springs[i].stiffening > 0.0f;
    }
    free(springs);
    return found;
}

static bool has_new_state(const sq_world *world) {
    bool found = sq_world_sensor_count(world) > 0 || sq_world_attractor_count(world) > 0;
    for (uint32_t i = 0; !found && i < sq_world_body_count(world); i++) {
        const sq_body_id id = sq_world_body(world, i);
        const sq_body_state state = sq_body_get_state(world, id);
        found = stiffens(world, id) || state.forces || state.moving_pins ||
                sq_view_body(world, id).bead_radius > 0.0f ||
                is_tagged(sq_body_filter(world, id), sq_body_user_data(world, id));
    }
    for (uint32_t i = 0; !found && i < sq_world_wall_count(world); i++) {
        const sq_wall_id id = sq_world_wall(world, i);
        const sq_wall_def wall = sq_wall_definition(world, id);
        found = wall.stickiness > 0.0f || wall.tack > 0.0f || wall.repulsion != 0.0f ||
                wall.falloff > 0.0f ||
                is_tagged(sq_wall_filter(world, id), sq_wall_user_data(world, id));
    }
    for (uint32_t i = 0; !found && i < sq_world_water_count(world); i++) {
        found = sq_water_user_data(world, sq_world_water(world, i)) != 0;
    }
    for (uint32_t i = 0; !found && i < sq_world_link_count(world); i++) {
        const sq_link_id id = sq_world_link(world, i);
        found = sq_link_user_data(world, id) != 0 ||
                sq_link_definition(world, id).spring.stiffening > 0.0f;
    }
    return found;
}

static bool has_machines(const sq_world *world) {
    bool found = sq_world_joint_count(world) > 0;
    for (uint32_t i = 0; !found && i < sq_world_body_count(world); i++) {
        found = sq_view_body(world, sq_world_body(world, i)).kind == SQ_RIGID;
    }
    for (uint32_t i = 0; !found && i < sq_world_wall_count(world); i++) {
        const sq_wall_motion motion = sq_wall_get_motion(world, sq_world_wall(world, i));
        found = sq_has_wall_motion(&motion);
    }
    return found;
}

static bool has_liquid(const sq_scene *scene) {
    return sq_has_had_liquid(scene->world) || sq_world_tap_count(scene->world) > 0 ||
           sq_world_drain_count(scene->world) > 0 || scene->stream.flowing;
}

static bool is_new_command(const sq_command *command) {
    bool is_new = command->verb > LAST_OLD_VERB ||
                  (command->verb == SQ_DO_SET && command->choice > LAST_OLD_PROPERTY) ||
                  (command->verb == SQ_DO_PRESET && command->choice > LAST_OLD_PRESET);
    for (uint32_t i = 0; i < command->items.count; i++) {
        is_new = is_new || command->items.items[i].type > LAST_OLD_ITEM;
    }
    return is_new;
}

uint32_t sq_version_for_scene(const sq_scene *scene) {
    bool is_new =
        sq_is_3d(scene) || has_new_state(scene->world) || has_machines(scene->world) ||
        has_liquid(scene) ||
        (scene->challenge.body_count > 0 && scene->challenge.verbs >> (LAST_OLD_VERB + 1u) != 0);
    for (uint32_t i = 0; i < scene->script.count; i++) {
        is_new = is_new || is_new_command(&scene->script.items[i].command);
    }
    return is_new ? 2 : 1;
}
