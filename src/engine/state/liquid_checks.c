#include "engine/state/liquid_checks.h"

#include "engine/state/geometry.h"

/* Times the ratio of spacings, so that one which is at the limit in decimals passes. */
#define ROUNDING 1.0001f

/* False if it is new, and there is no room. */
static bool include(sq_mixture *mixture, const sq_liquid *kind) {
    for (uint32_t i = 0; i < mixture->count; i++) {
        if (sq_same_kind(&mixture->kinds[i], kind)) {
            return true;
        }
    }
    if (mixture->count == SQ_MAX_LIQUIDS) {
        return false;
    }
    mixture->kinds[mixture->count++] = *kind;
    return true;
}

sq_mixture sq_mixture_of_taps(const sq_world *world, sq_tap_id except) {
    sq_mixture mixture = {0};
    for (uint32_t i = 0; i < world->taps.count; i++) {
        if (world->taps.items[i].handle.serial != except.serial) {
            (void)include(&mixture, &world->taps.items[i].def.liquid);
        }
    }
    return mixture;
}

sq_mixture sq_mixture_of_world(const sq_world *world, sq_tap_id tap, sq_body_id vessel) {
    const sq_liquid_state *liquid = &world->liquid;
    bool elsewhere[SQ_MAX_LIQUIDS] = {false};
    for (uint32_t i = 0; vessel.serial && i < liquid->count; i++) {
        elsewhere[liquid->kind[i]] |= liquid->vessel[i].serial != vessel.serial;
    }
    sq_mixture mixture = sq_mixture_of_taps(world, tap);
    for (uint32_t i = 0; i < liquid->kind_count; i++) {
        if (!vessel.serial || elsewhere[i]) {
            (void)include(&mixture, &liquid->kinds[i]);
        }
    }
    return mixture;
}

bool sq_check_kind(const sq_world *world, const sq_liquid *kind) {
    return sq_check_given(world, "liquid", kind) &&
           sq_check_number(world, "spacing", kind->spacing, SQ_MIN_SPACING, SQ_MAX_SPACING) &&
           sq_check_number(world, "density", kind->density, SQ_MIN_LIQUID_DENSITY,
                           SQ_MAX_DENSITY) &&
           sq_check_number(world, "viscosity", kind->viscosity, 0.0f, SQ_MAX_VISCOSITY);
}

bool sq_mix_in(const sq_world *world, sq_mixture *mixture, const sq_liquid *kind) {
    if (!sq_check_kind(world, kind)) {
        return false;
    }
    for (uint32_t i = 0; i < mixture->count; i++) {
        const float other = mixture->kinds[i].spacing;
        if (sq_max(other, kind->spacing) >
            ROUNDING * SQ_MAX_SPACING_RATIO * sq_min(other, kind->spacing)) {
            return sq_refuse(world, "spacing: must be within %g times that of other liquid, %g",
                             (double)SQ_MAX_SPACING_RATIO, (double)other);
        }
    }
    return include(mixture, kind) ||
           sq_refuse(world, "liquid: this passes the limit of %u kinds at once", SQ_MAX_LIQUIDS);
}

bool sq_check_liquid(const sq_world *world, const sq_liquid *kind) {
    if (!world) {
        return false;
    }
    sq_mixture mixture = sq_mixture_of_world(world, (sq_tap_id){0}, (sq_body_id){0});
    return sq_mix_in(world, &mixture, kind);
}

bool sq_check_liquid_room(const sq_world *world, const char *field, double more, uint32_t staying) {
    return more + staying <= SQ_MAX_LIQUID_PARTICLES ||
           sq_refuse(world, "%s: this passes the limit of %u particles of liquid", field,
                     SQ_MAX_LIQUID_PARTICLES);
}

bool sq_check_vessel(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_require_body(world, id);
    return body && (sq_is_vessel(body) ||
                    sq_refuse(world, "body: must be a whole ball that collides with the default "
                                     "filter, to hold liquid"));
}

bool sq_check_filling(const sq_world *world, const sq_body *body, const sq_liquid *kind) {
    uint32_t staying = 0;
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        staying += world->liquid.vessel[i].serial != body->id.serial;
    }
    sq_mixture others = sq_mixture_of_world(world, (sq_tap_id){0}, body->id);
    return sq_check_vessel(world, body->id) && sq_mix_in(world, &others, kind) &&
           sq_check_liquid_room(world, "body",
                                fabsf(sq_area(world, body)) / (kind->spacing * kind->spacing),
                                staying);
}
