#include "engine/plumbing/plumbing.h"

#include "engine/plumbing/stages.h"

void sq_make_way_in_liquid(sq_world *world) {
    const bool intruded = world->liquid.intruded;
    world->liquid.intruded = false;
    if (world->liquid.count > 0 &&
        (intruded || (world->lines.count > 0 && world->liquid.still_ticks == 0))) {
        sq_bound_runs(world);
        if (sq_find_trespassers(world, intruded)) {
            sq_displace_liquid(world, false);
        }
    }
}

void sq_supply_liquid(sq_world *world) {
    sq_make_way_in_liquid(world);
    if (world->taps.count > 0) {
        sq_run_taps(world);
    }
}

void sq_tidy_liquid(sq_world *world) {
    if (sq_liquid_is_asleep(world)) {
        return;
    }
    sq_bound_runs(world);
    if (sq_swallow_liquid(world)) {
        sq_bound_runs(world);
    }
    if (sq_find_trespassers(world, true)) {
        sq_displace_liquid(world, true);
    }
}

void sq_free_plumbing(sq_world *world) {
    sq_plumbing *scratch = world->queries->plumbing;
    if (scratch) {
        sq_free_occupancy(world->heap, &scratch->occupancy);
        const void *const blocks[] = {scratch->run_bounds.items, scratch->marks.items,
                                      scratch->edges.items, scratch};
        sq_free_each(world->heap, blocks, SQ_COUNT_OF(blocks));
    }
}
