/* Taps. Each gives rows of particles a spacing apart, as often as its rate asks. A row that fell
 * due within a tick starts as far along as it would have got, so rows do not beat against the
 * ticks. */
#include "engine/plumbing/barriers.h"
#include "engine/plumbing/stages.h"
#include "engine/state/sleep.h"

#define EXCESS 0.01f /* spacings by which a mouth may be too wide, by rounding, for its row */
#define NOZZLE 2.0f  /* spacings from the mouth over which it drives its stream */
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

/* As the pressure behind a real tap would. Left alone, the newest row is pushed back by the one
 * before it, and blocks the next. What has lost half of its speed has met something, and is let be.
 */
static void drive_stream(sq_world *world, const sq_tap_def *tap, uint32_t row_length) {
    const sq_occupancy *near = &sq_plumbing_of(world)->occupancy;
    const float spacing = tap->liquid.spacing;
    const float speed = sq_length(tap->velocity);
    const sq_vec2 along = sq_unit_or(tap->velocity, tap->velocity);
    for (uint32_t i = 0; i < near->occupants.count; i++) {
        const uint32_t particle = near->occupants.items[i].particle;
        sq_liquid_motion *motion = &world->liquid.motion[particle];
        const sq_vec2 offset = sq_sub(motion->position, tap->position);
        const float lag = speed - sq_dot(motion->velocity, along);
        if (lag > 0.0f && lag < 0.5f * speed && !world->liquid.vessel[particle].serial &&
            sq_dot(offset, along) > 0.0f && sq_dot(offset, along) < NOZZLE * spacing &&
            fabsf(sq_cross(along, offset)) < 0.5f * (float)row_length * spacing &&
            sq_can_see(world, tap->position, motion->position)) {
            motion->velocity =
                sq_shorten(sq_add_scaled(motion->velocity, along, lag), SQ_MAX_SPEED);
        }
    }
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
        const bool due = flow.phase >= 1.0f;
        tap->phase = flow.phase - floorf(flow.phase);
        if (world->liquid.count == SQ_MAX_LIQUID_PARTICLES) {
            if (due) {
                sq_report(world, SQ_EVENT_LIQUID_FULL, (sq_body_id){0}, tap->position);
            }
            continue;
        }
        if (!bounded) {
            sq_bound_runs(world);
            bounded = true;
        }
        survey(world, sq_plumbing_of(world), tap);
        if (world->liquid.still_ticks != SQ_ASLEEP) {
            drive_stream(world, tap, flow.row_length);
        }
        if (due && !emit_rows(world, tap, flow)) {
            tap->phase = BLOCKED;
        }
    }
}
