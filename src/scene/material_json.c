#include "scene/material_json.h"

#include "scene/color_json.h"
#include "scene/names.h"

#include <stdio.h>

void sq_read_material(sq_object *object, sq_body_def *def) {
    const sq_node mass = sq_field(object, "mass");
    def->mass = sq_read_float(mass, def->mass);
    def->masses = sq_read_floats(sq_field(object, "masses"), SQ_MAX_PARTICLES, &def->mass_count);
    if (mass.value && def->masses) {
        sq_reject(mass, "give either mass or masses, not both");
    }
    def->stiffness = sq_read_amount(sq_field(object, "stiffness"), def->stiffness);
    def->damping = sq_read_amount(sq_field(object, "damping"), def->damping);
    def->calm = sq_read_amount(sq_field(object, "calm"), def->calm);
    def->friction = sq_read_amount(sq_field(object, "friction"), def->friction);
    def->pins = sq_read_counts(sq_field(object, "pins"), SQ_MAX_PARTICLES, &def->pin_count);
    def->color = sq_read_color(sq_field(object, "color"));
    def->stiffening = sq_read_amount(sq_field(object, "stiffening"), def->stiffening);
    def->tear = sq_read_amount(sq_field(object, "tear"), def->tear);
    def->yield = sq_read_amount(sq_field(object, "yield"), def->yield);
    def->lift = sq_read_amount(sq_field(object, "lift"), def->lift);
    def->temperature = sq_read_amount(sq_field(object, "temperature"), def->temperature);
    def->integrator = (sq_integrator)sq_read_choice(sq_field(object, "integrator"),
                                                    SQ_NAMES(sq_integrator_names), def->integrator);
}

float sq_read_gas(sq_object *object, float temperature, float fallback) {
    const sq_node gas = sq_field(object, "gas");
    const sq_node moles = sq_field(object, "moles");
    if (gas.value && moles.value) {
        sq_reject(moles, "give either gas or moles, not both");
    }
    return moles.value ? sq_read_amount(moles, 0.0f) * SQ_GAS_CONSTANT * temperature
                       : sq_read_amount(gas, fallback);
}

void sq_reject_id(sq_node node) {
    sq_reject(node, "must be above the id of the body before it, and at most %u", SQ_MAX_SERIAL);
}

void sq_put_color(sq_text *text, uint32_t color) {
    if (color) {
        char digits[8];
        (void)snprintf(digits, sizeof digits, "#%06x", color & 0xffffffu);
        sq_put_text_field(text, "color", digits);
    }
}

/* One total, if sharing it out gives every particle back its exact mass. */
void sq_put_masses(sq_text *text, const float *masses, uint32_t count) {
    const float total = masses[0] * (float)count;
    bool even = total >= SQ_MIN_MASS && total <= SQ_MAX_MASS;
    for (uint32_t i = 0; i < count; i++) {
        even = even && masses[i] == total / (float)count;
    }
    if (even) {
        sq_put_float_field(text, "mass", total);
        return;
    }
    sq_open_field(text, "masses", "[");
    for (uint32_t i = 0; i < count; i++) {
        sq_put_float_item(text, masses[i]);
    }
    sq_put(text, "]");
}
