#include "base/jobs.h"
#include "engine/state/validate.h"

sq_settings sq_world_settings(const sq_world *world) {
    return world ? world->settings : (sq_settings){0};
}

bool sq_world_configure(sq_world *world, const sq_settings *settings) {
    if (!sq_check_given(world, "settings", settings)) {
        return false;
    }
    const sq_vec2 room = sq_box_size(settings->bounds);
    if (!sq_check_vector(world, "gravity", settings->gravity, SQ_MAX_GRAVITY) ||
        !sq_check_number(world, "drag", settings->drag, 0.0f, SQ_MAX_RATE) ||
        !sq_check_vector(world, "wind", settings->wind, SQ_MAX_SPEED) ||
        !sq_check_number(world, "gusts", settings->gusts, 0.0f, 1.0f) ||
        !sq_check_count(world, "integrator", settings->integrator, SQ_EULER, SQ_HEUN) ||
        !sq_check_count(world, "substeps", settings->substeps, 0, SQ_MAX_SUBSTEPS) ||
        !sq_check_vector(world, "bounds", settings->bounds.min, SQ_MAX_WANDER) ||
        !sq_check_vector(world, "bounds", settings->bounds.max, SQ_MAX_WANDER)) {
        return false;
    }
    if (room.x <= 0.0f || room.y <= 0.0f) {
        return sq_refuse(world, "bounds: the first corner must be below and left of the second");
    }
    world->tuned = world->tuned && settings->substeps == world->settings.substeps;
    world->settings = *settings;
    sq_world_wake(world);
    return true;
}

void sq_world_set_workers(sq_world *world, const sq_workers *workers) {
    if (world) {
        world->workers = sq_usable_workers(workers);
    }
}
