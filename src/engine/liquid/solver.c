#include "engine/liquid/solver.h"

#include "engine/dynamics/force_fields.h"
#include "engine/liquid/barriers.h"
#include "engine/liquid/boundary.h"
#include "engine/liquid/continuous.h"
#include "engine/liquid/law.h"
#include "engine/liquid/neighbours.h"
#include "engine/state/sleep.h"

#include <string.h>

static sq_liquid_span span_of(const sq_flow *flow, const sq_slice *slice) {
    const sq_liquid_state *liquid = &flow->world->liquid;
    return (sq_liquid_span){slice->particles,
                            slice->neighbours.items,
                            slice->rounds,
                            liquid->motion,
                            flow->probes.items,
                            liquid->pressure,
                            flow->accelerations.items,
                            liquid->kind};
}

static void search(const sq_flow *flow, sq_slice *slice) {
    sq_list_neighbours(flow, slice);
    sq_find_boundary_contacts(flow, slice);
}

static void find_pressures(const sq_flow *flow, sq_slice *slice) {
    const sq_liquid_span span = span_of(flow, slice);
    const uint32_t first = slice->particles.first;
    sq_add_boundary_fullness(flow, slice);
    flow->kernels->measure_density(&flow->law, &span);
    sq_add_field_pull(flow->world, span.motion + first, slice->particles.count,
                      span.acceleration + first);
}

static void integrate_velocities(const sq_flow *flow, sq_slice *slice) {
    const sq_liquid_span span = span_of(flow, slice);
    flow->kernels->apply_pressure(&flow->law, &span);
    sq_push_off_walls(flow, slice);
}

static void integrate_positions(const sq_flow *flow, sq_slice *slice) {
    const sq_liquid_state *liquid = &flow->world->liquid;
    const sq_range run = slice->particles;
    flow->kernels->integrate_positions(liquid->motion + run.first, run.count, flow->law.substep);
    sq_find_boundary_contacts(flow, slice);
    sq_sweep_liquid(flow, slice);
    if (flow->elapsed == SQ_TICK_SECONDS) {
        slice->sums = flow->kernels->sum_up(liquid->motion + run.first,
                                            liquid->pressure + run.first, run.count);
    }
}

static void find_neighbours(sq_flow *flow) {
    sq_enter_profile_zone(flow->world, SQ_ZONE_DETECTION);
    sq_sort_liquid(flow);
    sq_on_slices(flow, search);
}

static void survey(sq_flow *flow) {
    flow->extent = flow->kernels->survey(flow->world->liquid.motion, flow->world->liquid.count);
}

void sq_start_flow(sq_flow *flow, sq_world *world, const sq_island *island) {
    sq_enter_profile_zone(world, SQ_ZONE_DETECTION);
    flow->world = world;
    flow->kernels = world->kernels->liquid;
    flow->elapsed = 0.0f;
    SQ_SET_COUNT_IN(world->heap, flow->crushed, world->liquid.count);
    memset(flow->crushed.items, 0, world->liquid.count);
    survey(flow);
    sq_choose_liquid_law(flow);
    sq_list_barriers(flow, island);
    find_neighbours(flow);
}

void sq_accelerate_flow(sq_flow *flow) {
    sq_enter_profile_zone(flow->world, SQ_ZONE_FORCES);
    sq_on_slices(flow, find_pressures);
    sq_on_slices(flow, integrate_velocities);
    for (uint32_t i = 0; flow->body_nodes > 0 && i < flow->slice_count; i++) {
        sq_push_off_bodies(flow, &flow->slices.items[i]);
    }
}

void sq_move_flow(sq_flow *flow, uint32_t substep) {
    sq_enter_profile_zone(flow->world, SQ_ZONE_POSITIONS);
    flow->elapsed = SQ_TICK_SECONDS * ((float)(substep + 1) / (float)flow->law.substeps);
    sq_move_barriers(flow);
    sq_on_slices(flow, integrate_positions);
    const sq_liquid_law *law = &flow->law;
    if (substep + 1 < law->substeps &&
        (substep + 1) * law->searches % law->substeps < law->searches) {
        survey(flow);
        find_neighbours(flow);
    }
}

/* With nothing to hold it, slow liquid drifts on for ever. */
static void count_stillness(sq_liquid_state *liquid, float mean_speed, float top_speed,
                            bool touching) {
    const float speed = sq_max(mean_speed, top_speed / SQ_DROP_SPEED_RATIO);
    const uint32_t most = speed < SQ_LIQUID_SLEEP_SPEED ? SQ_DROWSY : SQ_RIPPLE_TICKS;
    if (speed > (touching ? SQ_RIPPLE_SPEED : 0.0f)) {
        liquid->still_ticks = 0;
    } else {
        liquid->still_ticks = liquid->still_ticks < most ? liquid->still_ticks + 1 : most;
    }
}

void sq_finish_flow(sq_flow *flow) {
    sq_enter_profile_zone(flow->world, SQ_ZONE_UPKEEP);
    sq_liquid_state *liquid = &flow->world->liquid;
    sq_liquid_sums sums = {0};
    float top_speed = 0.0f;
    bool touching = false;
    for (const sq_slice *slice = flow->slices.items; slice < flow->slices.items + flow->slice_count;
         slice++) {
        sums.speeds_squared += slice->sums.speeds_squared;
        sums.pressures += slice->sums.pressures;
        top_speed = sq_max(top_speed, slice->top_speed);
        touching |= slice->contacts.count > 0;
    }
    sq_adapt_sound_speed(flow, &sums);
    count_stillness(liquid, sqrtf(sums.speeds_squared / (float)liquid->count), top_speed, touching);
    if (memchr(flow->crushed.items, 1, liquid->count)) {
        (void)sq_remove_liquid(flow->world, flow->crushed.items);
    }
}

void sq_free_flow(const sq_allocator *heap, sq_flow *flow) {
    for (uint32_t i = 0; i < flow->slices.count; i++) {
        const sq_slice *slice = &flow->slices.items[i];
        const void *const lists[] = {slice->neighbours.items, slice->contacts.items,
                                     slice->found.items};
        sq_free_each(heap, lists, SQ_COUNT_OF(lists));
    }
    const void *const arrays[] = {
        flow->sorted.items,        flow->keys.items,   flow->columns.items,  flow->probes.items,
        flow->accelerations.items, flow->slices.items, flow->barriers.items, flow->nodes.items,
        flow->found.items,         flow->crushed.items};
    sq_free_each(heap, arrays, SQ_COUNT_OF(arrays));
    sq_free_sorter(heap, &flow->sorter);
    sq_box_tree_free(heap, &flow->barrier_tree);
}
