#include "scene/body_state_json.h"

#include "scene/body_json.h"

#include <squidge/state.h>

#include <string.h>

enum {
    STRESS_DIGITS = 4 /* hexadecimal, for the upper half of a float */
};

static const char hex_digits[] = "0123456789abcdef";

/* Returns a flag for each particle, to free. */
static uint8_t *read_vents(sq_node list, const sq_body_view *body) {
    const uint32_t particles = body->particles.count;
    uint8_t *flags = sq_allocate(particles, sizeof *flags);
    for (uint32_t i = 0; i < sq_list_length(list, body->closed ? particles : 0); i++) {
        flags[(uint32_t)sq_read_double(sq_item_at(&list, i), 0.0, 0.0, particles - 1)] = SQ_VENT;
    }
    return flags;
}

static void read_stresses(sq_node node, sq_world *world, const sq_body_view *body) {
    const char *digits = sq_read_string(node, NULL);
    if (!digits) {
        return;
    }
    const size_t length = (size_t)STRESS_DIGITS * body->spring_count;
    if (strlen(digits) != length || strspn(digits, "0123456789abcdefABCDEF") != length) {
        sq_reject(node, "needs %d hexadecimal digits for each of the %u springs", STRESS_DIGITS,
                  body->spring_count);
        return;
    }
    float *stresses = sq_allocate(body->spring_count, sizeof *stresses);
    for (uint32_t i = 0; i < body->spring_count; i++) {
        char own[STRESS_DIGITS + 1] = {0};
        memcpy(own, digits + (size_t)STRESS_DIGITS * i, STRESS_DIGITS);
        const uint32_t bits = (uint32_t)strtoul(own, NULL, 16) << 16u;
        memcpy(&stresses[i], &bits, sizeof bits);
    }
    if (!sq_body_set_stresses(world, body->id, stresses, body->spring_count)) {
        sq_reject_field(*node.parent, sq_world_error(world));
    }
    free(stresses);
}

static void put_stresses(sq_text *text, const sq_world *world, const sq_body_view *body) {
    float *stresses = sq_allocate(body->spring_count, sizeof *stresses);
    char *digits = sq_allocate((size_t)STRESS_DIGITS * body->spring_count + 1, 1);
    bool any = false;
    for (uint32_t i = sq_body_get_stresses(world, body->id, stresses, body->spring_count);
         i-- > 0;) {
        uint32_t bits = 0;
        memcpy(&bits, &stresses[i], sizeof bits);
        for (uint32_t k = 0; k < STRESS_DIGITS; k++) {
            digits[(size_t)STRESS_DIGITS * i + k] = hex_digits[bits >> (28 - 4 * k) & 15u];
        }
        any |= stresses[i] != 0.0f;
    }
    if (any) {
        sq_open_field(text, "stresses", "\"");
        sq_put(text, digits);
        sq_put(text, "\"");
    }
    free(stresses);
    free(digits);
}

static sq_impact read_impact(sq_node node) {
    sq_object object = sq_as_object(node);
    sq_impact impact = {0};
    impact.bounce = sq_read_amount(sq_required(&object, "bounce"), 0.0f);
    impact.speed = sq_read_amount(sq_required(&object, "speed"), 0.0f);
    impact.energy = sq_read_float(sq_required(&object, "energy"), 0.0f);
    impact.normal = sq_read_vector(sq_required(&object, "normal"), impact.normal);
    impact.center = sq_read_vector(sq_required(&object, "center"), impact.center);
    sq_warn_of_unknown_keys(&object);
    return impact;
}

static void put_impact(sq_text *text, const sq_impact *impact) {
    sq_open_field(text, "impact", "{");
    sq_put_float_field(text, "bounce", impact->bounce);
    sq_put_float_field(text, "speed", impact->speed);
    sq_put_float_field(text, "energy", impact->energy);
    sq_put_vector_field(text, "normal", impact->normal);
    sq_put_vector_field(text, "center", impact->center);
    sq_put(text, "}");
}

void sq_read_body_state(sq_node node, sq_world *world, sq_body_id id) {
    sq_object object = sq_as_object(node);
    const sq_body_view body = sq_view_body(world, id);
    sq_body_state state = sq_body_get_state(world, id);
    state.placed = sq_read_flag(sq_field(&object, "placed"), state.placed);
    state.filled = (float)sq_read_double(sq_field(&object, "filled"), state.filled, 0.0, 1.0);
    state.tangled_ticks = sq_read_count(sq_field(&object, "tangled"), 0);
    state.shape_recovery_ticks = sq_read_count(sq_field(&object, "mending"), 0);
    state.slipping_ticks = sq_read_count(sq_field(&object, "slipping"), 0);
    state.unbroken_ticks = sq_read_count(sq_field(&object, "unbroken"), 0);
    state.flags = read_vents(sq_field(&object, "vents"), &body);
    state.forces = sq_read_one_each(sq_field(&object, "forces"), body.particles.count);
    state.gas_stress = sq_read_float(sq_field(&object, "gas_stress"), 0.0f);
    read_stresses(sq_field(&object, "stresses"), world, &body);
    state.impact = read_impact(sq_field(&object, "impact"));
    state.moving_pins = sq_read_flag(sq_field(&object, "moving_pins"), false);
    if (sq_present(node) && !sq_body_set_state(world, id, &state)) {
        sq_reject_field(node, sq_world_error(world));
    }
    free((void *)state.flags);
    free((void *)state.forces);
    sq_warn_of_unknown_keys(&object);
}

void sq_put_flagged(sq_text *text, const char *key, const sq_particle_view *particles,
                    uint8_t flag) {
    sq_open_field(text, key, "[");
    for (uint32_t i = 0; i < particles->count; i++) {
        if (particles->flags[i] & flag) {
            sq_put_count_item(text, i);
        }
    }
    sq_put(text, "]");
}

void sq_put_body_state(sq_text *text, const sq_world *world, const sq_body_view *body) {
    const sq_body_state state = sq_body_get_state(world, body->id);
    sq_open_field(text, "state", "{");
    sq_put_flag_field(text, "placed", state.placed);
    if (state.filled != (body->inflate > 0.0f ? 0.0f : 1.0f)) {
        sq_put_float_field(text, "filled", state.filled);
    }
    const char *const keys[] = {"tangled", "mending", "slipping", "unbroken"};
    const uint32_t ticks[] = {state.tangled_ticks, state.shape_recovery_ticks, state.slipping_ticks,
                              state.unbroken_ticks};
    for (uint32_t i = 0; i < SQ_COUNT_OF(keys); i++) {
        if (ticks[i] > 0) {
            sq_put_count_field(text, keys[i], ticks[i]);
        }
    }
    if (body->venting) {
        sq_put_flagged(text, "vents", &body->particles, SQ_VENT);
    }
    if (state.forces) {
        sq_put_key(text, "forces");
        sq_put_vectors(text, state.forces, body->particles.count);
    }
    if (state.gas_stress != 0.0f) {
        sq_put_float_field(text, "gas_stress", state.gas_stress);
    }
    put_stresses(text, world, body);
    if (state.impact.bounce > 0.0f) {
        put_impact(text, &state.impact);
    }
    if (state.moving_pins) {
        sq_put_flag_field(text, "moving_pins", true);
    }
    sq_put(text, "}");
}
