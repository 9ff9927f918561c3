/* Taps. Each gives rows of particles a spacing apart, as often as its rate asks. A row that fell
 * due within a tick starts as far along as it would have got, so rows do not beat against the
 * ticks. */
#include "engine/plumbing/barriers.h"
#include "engine/plumbing/stages.h"
#include "engine/state/sleep.h"

#define EXCESS 0.01f /* spacings by which a mouth may be too wide, by rounding, for its row */
#define BLOCKED 1.0f /* the phase at which a tap waits for room */

typedef struct outflow {
    uint32_t row_length;
    float row_pitch; /* m: about a spacing, or more if the row is wider than the mouth */
    float phase;     /* as the tick ends; each whole one is a row that is due */
} outflow;

static outflow plan_outflow(const sq_tap_def *tap) {
    const float spacing = tap->liquid.spacing;
    const float length = sq_max(ceilf(tap->width / spacing - EXCESS), 1.0f);
    const float pitch = length * spacing * spacing / tap->width;
    return (outflow){(uint32_t)length, pitch,
                     tap->phase + sq_length(tap->velocity) * SQ_TICK_SECONDS / pitch};
}

static void survey(const sq_world *world, sq_plumbing *scratch, const sq_tap_def *tap) {
    sq_occupancy *others = &scratch->occupancy;
    sq_reset_occupancy(world, others, tap->liquid.spacing);
    const sq_box reach = sq_tap_reach(tap);
    const sq_box around = sq_box_grow(reach, others->coarsest);
    for (uint32_t run = 0; run < scratch->run_bounds.count; run++) {
        if (sq_box_overlaps(around, scratch->run_bounds.items[run])) {
            sq_occupy_near(world, others, sq_run_at(scratch, run), reach);
        }
    }
    const sq_range newer = {scratch->bounded_count, world->liquid.count - scratch->bounded_count};
    sq_occupy_near(world, others, newer, reach);
}

/* It starts half a spacing out, so that a tap can be set right on a wall. */
static void emit_row(sq_world *world, const sq_tap_def *tap, uint32_t length, float travel) {
    const sq_occupancy *others = &sq_plumbing_of(world)->occupancy;
    const float spacing = tap->liquid.spacing;
    const sq_vec2 along = sq_unit_or(tap->velocity, tap->velocity);
    for (uint32_t i = 0; i < length && world->liquid.count < SQ_MAX_LIQUID_PARTICLES; i++) {
        const sq_vec2 offset = {0.5f * spacing + travel,
                                ((float)i - 0.5f * (float)(length - 1)) * spacing};
        const sq_vec2 point = sq_add(tap->position, sq_rotate(offset, along));
        if (sq_is_vacant(world, others, point, spacing, SQ_ELBOW_ROOM) &&
            sq_is_clear_for_liquid(world, point, spacing) &&
            sq_can_see(world, tap->position, point)) {
            sq_add_liquid(world, &tap->liquid, (sq_liquid_motion){point, tap->velocity},
                          (sq_body_id){0});
        }
    }
}

/* Returns whether it gave any. */
static bool emit_rows(sq_world *world, const sq_tap_def *tap, outflow flow) {
    const uint32_t before = world->liquid.count;
    survey(world, sq_plumbing_of(world), tap);
    for (uint32_t row = 1; (float)row <= flow.phase; row++) {
        emit_row(world, tap, flow.row_length, (flow.phase - (float)row) * flow.row_pitch);
    }
    return world->liquid.count > before;
}

/* Then nothing can move out of a blocked tap's way. */
static bool is_all_asleep(const sq_world *world) {
    bool asleep = world->liquid.still_ticks == SQ_ASLEEP && world->lively_walls.count == 0;
    for (uint32_t i = 0; asleep && i < world->bodies.count; i++) {
        asleep = sq_is_asleep(&world->bodies.items[i]);
    }
    return asleep;
}

void sq_run_taps(sq_world *world) {
    const bool asleep = is_all_asleep(world);
    bool bounded = false;
    for (uint32_t i = 0; i < world->taps.count; i++) {
        sq_tap_def *tap = &world->taps.items[i].def;
        if (!tap->open || (asleep && tap->phase == BLOCKED)) {
            continue;
        }
        const outflow flow = plan_outflow(tap);
        tap->phase = flow.phase - floorf(flow.phase);
        if (flow.phase < 1.0f) {
            continue;
        }
        if (world->liquid.count == SQ_MAX_LIQUID_PARTICLES) {
            sq_report(world, SQ_EVENT_LIQUID_FULL, (sq_body_id){0}, tap->position);
            continue;
        }
        if (!bounded) {
            sq_bound_runs(world);
            bounded = true;
        }
        if (!emit_rows(world, tap, flow)) {
            tap->phase = BLOCKED;
        }
    }
}
