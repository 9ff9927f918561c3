#include "play/scene.h"

bool sq_scene_do(sq_scene *scene, const sq_command *command) {
    if (command->verb == SQ_DO_STEER) {
        scene->player.controls = command->controls;
    }
    scene->refusal = sq_apply_by_rules(scene->world, &scene->challenge, command);
    return !scene->refusal;
}

void sq_scene_tick(sq_scene *scene, const sq_workers *workers) {
    sq_steer(scene->world, &scene->player);
    sq_world_set_workers(scene->world, workers);
    sq_world_tick(scene->world);
    sq_judge_challenge(scene->world, &scene->challenge);
}

void sq_forbid_sleep(sq_scene *scene) {
    sq_settings settings = sq_world_settings(scene->world);
    if (settings.sleep) {
        settings.sleep = false;
        (void)sq_world_configure(scene->world, &settings);
    }
}

sq_scene_size sq_measure_scene(const sq_scene *scene) {
    enum {
        WORLD_BYTES = 4096,
        PARTICLE_BYTES = 100,
        SPRING_BYTES = 52
    };
    const uint32_t particles = sq_world_particle_count(scene->world);
    const uint32_t springs = sq_world_spring_count(scene->world);
    return (sq_scene_size){sq_world_body_count(scene->world), particles, springs,
                           WORLD_BYTES + (size_t)PARTICLE_BYTES * particles +
                               (size_t)SPRING_BYTES * springs};
}

void sq_warn_of_limit(const sq_scene *scene, sq_event_type type, sq_body_id body, sq_notes *notes) {
    static const char *const causes[] = {
        [SQ_EVENT_STIFFNESS_LIMITED] = "stiffness is too high for its mass",
        [SQ_EVENT_DAMPING_LIMITED] = "damping is too high for its mass",
        [SQ_EVENT_GAS_LIMITED] = "gas is more than its springs can hold"};
    const uint32_t order = type < SQ_COUNT_OF(causes) ? sq_scene_body_order(scene, body) : SQ_NONE;
    if (order != SQ_NONE) {
        sq_warn(notes, "bodies[%u]: its %s, so it is limited to a stable value", order,
                causes[type]);
    }
}

void sq_warn_of_limits(const sq_scene *scene, sq_notes *notes) {
    uint32_t count = 0;
    const sq_event *events = sq_world_events(scene->world, &count);
    for (uint32_t i = 0; i < count; i++) {
        sq_warn_of_limit(scene, events[i].type, events[i].body, notes);
    }
}
