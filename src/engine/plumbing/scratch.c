#include "engine/plumbing/scratch.h"

#include <string.h>

sq_plumbing *sq_plumbing_of(const sq_world *world) {
    if (!world->queries->plumbing) {
        world->queries->plumbing = sq_allocate_in(world->heap, 1, sizeof(sq_plumbing));
    }
    return world->queries->plumbing;
}

void sq_bound_runs(const sq_world *world) {
    sq_plumbing *scratch = sq_plumbing_of(world);
    const sq_liquid_motion *motion = world->liquid.motion;
    scratch->bounded_count = world->liquid.count;
    SQ_SET_COUNT_IN(world->heap, scratch->run_bounds,
                    (world->liquid.count + SQ_RUN_LENGTH - 1) / SQ_RUN_LENGTH);
    for (uint32_t run = 0; run < scratch->run_bounds.count; run++) {
        const sq_range particles = sq_run_at(scratch, run);
        sq_box bounds = sq_box_empty();
        for (uint32_t i = particles.first; i < sq_end(particles); i++) {
            bounds = sq_box_with(bounds, motion[i].position);
        }
        scratch->run_bounds.items[run] = bounds;
    }
}

uint8_t *sq_clear_liquid_marks(const sq_world *world) {
    sq_plumbing *scratch = sq_plumbing_of(world);
    SQ_SET_COUNT_IN(world->heap, scratch->marks, world->liquid.count);
    return memset(scratch->marks.items, 0, scratch->marks.count);
}
