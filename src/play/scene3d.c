#include "play/scene3d.h"

#include "play/command3d.h"

bool sq3_scene_do(sq_scene *scene, const sq_command *command) {
    scene->refusal = sq3_apply_command(scene->world3d, command);
    return !scene->refusal;
}

void sq3_scene_tick(sq_scene *scene, const sq_workers *workers) {
    sq3_world_set_workers(scene->world3d, workers);
    sq3_world_tick(scene->world3d);
}

void sq3_forbid_sleep(sq_scene *scene) {
    sq3_settings settings = sq3_world_settings(scene->world3d);
    if (settings.sleep) {
        settings.sleep = false;
        (void)sq3_world_configure(scene->world3d, &settings);
    }
}

static size_t asset_bytes(const sq3_world *world) {
    enum {
        SKIN_POINT_BYTES = 56 /* with what binds it to its body */
    };
    size_t bytes = 0;
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_skin skin = sq3_body_skin(world, sq3_world_body(world, i));
        bytes +=
            (size_t)SKIN_POINT_BYTES * skin.point_count + sizeof(sq_triangle) * skin.triangle_count;
    }
    for (uint32_t i = 0; i < sq3_world_wall_count(world); i++) {
        const sq3_wall_def wall = sq3_wall_definition(world, sq3_world_wall(world, i));
        bytes += sizeof(sq_vec3) * wall.point_count + sizeof(sq_triangle) * wall.triangle_count;
    }
    for (uint32_t picture = 1; picture <= sq3_world_picture_count(world); picture++) {
        bytes += sq3_world_picture(world, picture).size;
    }
    return bytes;
}

sq_scene_size sq3_measure_scene(const sq_scene *scene) {
    enum {
        WORLD_BYTES = 4096,
        PARTICLE_BYTES = 160 /* with its share of the faces and cells */
    };
    const sq3_world *world = scene->world3d;
    sq_scene_size size = {.bodies = sq3_world_body_count(world),
                          .particles = sq3_world_particle_count(world),
                          .springs = sq3_world_spring_count(world),
                          .bytes = WORLD_BYTES + asset_bytes(world)};
    size.bytes += (size_t)PARTICLE_BYTES * size.particles + sizeof(sq3_spring_def) * size.springs;
    return size;
}

void sq3_warn_of_limits(const sq_scene *scene, sq_notes *notes) {
    uint32_t count = 0;
    const sq3_event *events = sq3_world_events(scene->world3d, &count);
    for (uint32_t i = 0; i < count; i++) {
        sq_warn_of_limit(scene, events[i].type, events[i].body, notes);
    }
}
