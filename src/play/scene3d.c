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

sq_scene_size sq3_measure_scene(const sq_scene *scene) {
    enum {
        WORLD_BYTES = 4096,
        PARTICLE_BYTES = 160 /* with its share of the faces and cells */
    };
    const sq3_world *world = scene->world3d;
    sq_scene_size size = {sq3_world_body_count(world), sq3_world_particle_count(world),
                          sq3_world_spring_count(world), WORLD_BYTES};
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
