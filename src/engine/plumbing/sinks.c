/* The ways in which loose liquid leaves: down a drain, out of bounds, and by the mop. */
#include "engine/plumbing/barriers.h"
#include "engine/plumbing/stages.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

static bool is_loose_in_disc(const sq_liquid_state *liquid, uint32_t particle, sq_vec2 center,
                             float radius) {
    return sq_length_squared(sq_sub(liquid->motion[particle].position, center)) <=
               radius * radius &&
           !liquid->vessel[particle].serial;
}

/* A ball that is carried out of bounds keeps what it holds. */
static bool mark_strays(const sq_world *world, sq_range particles, uint8_t *doomed) {
    const sq_box furthest = sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_WANDER);
    bool any = false;
    for (uint32_t i = particles.first; i < sq_end(particles); i++) {
        const sq_box allowed = world->liquid.vessel[i].serial ? furthest : world->settings.bounds;
        doomed[i] = !sq_box_contains(allowed, world->liquid.motion[i].position);
        any |= doomed[i] != 0;
    }
    return any;
}

static bool mark_drained(const sq_world *world, const sq_drain_def *drain, sq_range particles,
                         uint8_t *doomed) {
    bool any = false;
    for (uint32_t i = particles.first; i < sq_end(particles); i++) {
        if (is_loose_in_disc(&world->liquid, i, drain->position, drain->radius) &&
            sq_can_see(world, drain->position, world->liquid.motion[i].position)) {
            doomed[i] = any = true;
        }
    }
    return any;
}

bool sq_swallow_liquid(sq_world *world) {
    const sq_plumbing *scratch = sq_plumbing_of(world);
    uint8_t *doomed = sq_clear_liquid_marks(world);
    bool any = false;
    for (uint32_t run = 0; run < scratch->run_bounds.count; run++) {
        const sq_box bounds = scratch->run_bounds.items[run];
        if (!sq_box_contains(world->settings.bounds, bounds.min) ||
            !sq_box_contains(world->settings.bounds, bounds.max)) {
            any |= mark_strays(world, sq_run_at(scratch, run), doomed);
        }
        for (uint32_t i = 0; i < world->drains.count; i++) {
            const sq_drain_def *drain = &world->drains.items[i].def;
            if (sq_box_overlaps(bounds, sq_box_around(drain->position, drain->radius))) {
                any |= mark_drained(world, drain, sq_run_at(scratch, run), doomed);
            }
        }
    }
    return any && sq_remove_liquid(world, doomed) > 0;
}

uint32_t sq_mop(sq_world *world, sq_vec2 center, float radius) {
    if (!sq_check_point(world, "at", center) ||
        !sq_check_number(world, "radius", radius, 0.0f, SQ_MAX_SIGHT)) {
        return 0;
    }
    uint8_t *doomed = sq_clear_liquid_marks(world);
    sq_box mopped = sq_box_empty();
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        doomed[i] = is_loose_in_disc(&world->liquid, i, center, radius);
        mopped = doomed[i] ? sq_box_with(mopped, world->liquid.motion[i].position) : mopped;
    }
    sq_wake_bodies_near_liquid(world, mopped);
    return sq_remove_liquid(world, doomed);
}
