/* The keys that every body takes, in either dimension. */
#pragma once

#include "io/json.h"

#include <squidge.h>

/* Initialises either dimension's body from the other's, as far as sq_read_material goes. */
#define SQ_MATERIAL_FIELDS(from)                                                                   \
    .mass = (from).mass, .masses = (from).masses, .mass_count = (from).mass_count,                 \
    .stiffness = (from).stiffness, .damping = (from).damping, .calm = (from).calm,                 \
    .friction = (from).friction, .pins = (from).pins, .pin_count = (from).pin_count,               \
    .color = (from).color, .stiffening = (from).stiffening, .tear = (from).tear,                   \
    .yield = (from).yield, .lift = (from).lift, .integrator = (from).integrator

/* Those and the temperature. The caller frees `masses` and `pins`. */
void sq_read_material(sq_object *object, sq_body_def *def);

/* From "gas", or from "moles" at the temperature. */
float sq_read_gas(sq_object *object, float temperature, float fallback);

/* For an "id" that the world refused. */
void sq_reject_id(sq_node node);

/* Nothing for 0. */
void sq_put_color(sq_text *text, uint32_t color);
void sq_put_masses(sq_text *text, const float *masses, uint32_t count);
