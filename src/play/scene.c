#include "play/scene.h"

static void direct_stream(sq_scene *scene, const sq_command *command) {
    if (command->verb == SQ_DO_POUR) {
        scene->stream = sq_plan_stream(scene->world, command);
    } else if (command->verb == SQ_DO_MOVE) {
        scene->stream.at = command->at;
    } else if (command->verb == SQ_DO_RELEASE) {
        scene->stream.flowing = false;
    }
}

/* One that the world has come to refuse ends there. */
static void run_stream(sq_world *world, sq_stream *stream) {
    if (stream->flowing) {
        stream->flowing =
            sq_pour(world, &stream->liquid, stream->at, stream->radius, stream->velocity) &&
            (stream->ticks_left == 0 || --stream->ticks_left > 0);
    }
}

bool sq_scene_do(sq_scene *scene, const sq_command *command) {
    if (command->verb == SQ_DO_STEER) {
        scene->player.controls = command->controls;
    }
    scene->refusal = sq_apply_by_rules(scene->world, &scene->challenge, command);
    if (!scene->refusal) {
        direct_stream(scene, command);
    }
    return !scene->refusal;
}

void sq_scene_tick(sq_scene *scene, const sq_workers *workers) {
    sq_steer(scene->world, &scene->player);
    run_stream(scene->world, &scene->stream);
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
        SPRING_BYTES = 52,
        LIQUID_BYTES = 32
    };
    const uint32_t particles = sq_world_particle_count(scene->world);
    const uint32_t springs = sq_world_spring_count(scene->world);
    const uint32_t liquid = sq_world_liquid(scene->world).count;
    return (sq_scene_size){.bodies = sq_world_body_count(scene->world),
                           .particles = particles,
                           .springs = springs,
                           .bytes = WORLD_BYTES + (size_t)PARTICLE_BYTES * particles +
                                    (size_t)SPRING_BYTES * springs + (size_t)LIQUID_BYTES * liquid,
                           .liquid = liquid,
                           .liquid_asleep = sq_liquid_is_asleep(scene->world)};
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
