#include "base/jobs.h"
#include "engine3d/state/changes.h"
#include "engine3d/state/checks.h"

sq3_settings sq3_world_settings(const sq3_world *world) {
    return world ? world->settings : (sq3_settings){0};
}

bool sq3_world_configure(sq3_world *world, const sq3_settings *settings) {
    if (!sq3_check_given(world, "settings", settings) ||
        !sq3_check_vector(world, "gravity", settings->gravity, SQ_MAX_GRAVITY) ||
        !sq_expect_number(world->error, "drag", settings->drag, 0.0f, SQ_MAX_RATE) ||
        !sq3_check_vector(world, "wind", settings->wind, SQ_MAX_SPEED) ||
        !sq_expect_number(world->error, "gusts", settings->gusts, 0.0f, 1.0f) ||
        !sq_expect_count(world->error, "integrator", settings->integrator, SQ_EULER, SQ_HEUN) ||
        !sq_expect_count(world->error, "substeps", settings->substeps, 0, SQ_MAX_SUBSTEPS) ||
        !sq3_check_box(world, "bounds", settings->bounds, SQ_MAX_WANDER)) {
        return false;
    }
    world->settings = *settings;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq3_retune_body(world, &world->bodies.items[i]);
    }
    return true;
}

void sq3_world_set_workers(sq3_world *world, const sq_workers *workers) {
    if (world) {
        world->workers = sq_usable_workers(workers);
    }
}
