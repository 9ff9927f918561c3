#include "engine/state/liquid_checks.h"

sq_tap_def sq_tap_defaults(void) {
    return (sq_tap_def){
        .liquid = sq_liquid_defaults(), .velocity = {0.0f, -2.0f}, .width = 0.2f, .open = true};
}

bool sq_tap_exists(const sq_world *world, sq_tap_id id) {
    return sq_find_handle(sq_all_taps(world), id.serial) != NULL;
}

uint32_t sq_world_tap_count(const sq_world *world) {
    return sq_all_taps(world).count;
}

sq_tap_id sq_world_tap(const sq_world *world, uint32_t index) {
    return (sq_tap_id){sq_serial_at(sq_all_taps(world), index)};
}

uint64_t sq_tap_user_data(const sq_world *world, sq_tap_id id) {
    return sq_get_user_data(world, sq_all_taps(world), id.serial);
}

bool sq_tap_set_user_data(sq_world *world, sq_tap_id id, uint64_t data) {
    return sq_set_user_data(world, sq_all_taps(world), id.serial, data);
}

void sq_tap_mouth(const sq_tap_def *def, sq_vec2 ends[2]) {
    const sq_vec2 across = sq_left(sq_unit_or(def->velocity, sq_v(0.0f, -1.0f)));
    ends[0] = sq_add_scaled(def->position, across, -0.5f * def->width);
    ends[1] = sq_add_scaled(def->position, across, 0.5f * def->width);
}

sq_box sq_tap_reach(const sq_tap_def *def) {
    sq_vec2 mouth[2];
    sq_tap_mouth(def, mouth);
    return sq_box_grow(sq_box_of(mouth[0], mouth[1]),
                       sq_length(def->velocity) * SQ_TICK_SECONDS + 2.0f * def->liquid.spacing);
}

/* The bounds leave room for rounding, so that a tap at either limit can be turned. */
static bool check_speed(const sq_world *world, sq_vec2 velocity) {
    const float speed = sq_length(velocity);
    return (speed >= 0.999f * SQ_MIN_TAP_SPEED && speed <= SQ_ROUNDED_MAX_SPEED) ||
           sq_refuse(world, "velocity: must have a speed from %g to %g", (double)SQ_MIN_TAP_SPEED,
                     (double)SQ_MAX_SPEED);
}

/* `old` is the tap that it would replace, if any. */
static bool check_tap(const sq_world *world, const sq_tap_def *def, sq_tap_id old) {
    if (!sq_check_given(world, "def", def)) {
        return false;
    }
    sq_mixture others = sq_mixture_of_world(world, old, (sq_body_id){0});
    return sq_check_vector(world, "at", def->position, SQ_MAX_COORDINATE) &&
           check_speed(world, def->velocity) &&
           sq_check_number(world, "width", def->width, SQ_MIN_SIZE, SQ_MAX_TAP_WIDTH) &&
           sq_check_number(world, "phase", def->phase, 0.0f, 1.0f) &&
           sq_mix_in(world, &others, &def->liquid);
}

sq_tap_id sq_create_tap(sq_world *world, const sq_tap_def *def) {
    if (!check_tap(world, def, (sq_tap_id){0}) ||
        (world->taps.count == SQ_MAX_TAPS &&
         !sq_refuse(world, "at: this passes the limit of %u taps", SQ_MAX_TAPS))) {
        return (sq_tap_id){0};
    }
    const sq_tap tap = {sq_new_handle(world), *def};
    SQ_PUSH_IN(world->heap, world->taps, tap);
    sq_wake_liquid(&world->liquid);
    return (sq_tap_id){tap.handle.serial};
}

bool sq_remove_tap(sq_world *world, sq_tap_id id) {
    const sq_tap *tap = sq_require_handle(world, sq_all_taps(world), id.serial);
    if (tap) {
        SQ_ERASE(world->taps, (uint32_t)(tap - world->taps.items), 1);
    }
    return tap != NULL;
}

sq_tap_def sq_tap_definition(const sq_world *world, sq_tap_id id) {
    const sq_tap *tap = sq_require_handle(world, sq_all_taps(world), id.serial);
    return tap ? tap->def : (sq_tap_def){0};
}

bool sq_tap_configure(sq_world *world, sq_tap_id id, const sq_tap_def *def) {
    sq_tap *tap = sq_require_handle(world, sq_all_taps(world), id.serial);
    if (!tap || !check_tap(world, def, id)) {
        return false;
    }
    tap->def = *def;
    sq_wake_liquid(&world->liquid);
    return true;
}
