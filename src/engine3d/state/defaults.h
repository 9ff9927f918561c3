/* Defaults, and how they scale with a body's mass, size and resolution. */
#pragma once

#include "common/material.h"
#include "engine3d/state/world.h"

static inline const sq_vec3 *sq3_shape_of(const sq3_mesh_def *def) {
    return def->shape ? def->shape : def->positions;
}

/* The parts of each that have no direction, in the form that common/ takes. */
sq_body_def sq3_scalar_settings(const sq3_body_def *def);
sq_spring_def sq3_scalar_spring(const sq3_spring_def *def);

/* Replaces each SQ_AUTO in its `body`, and its gas. Those in its springs stay. */
void sq3_resolve_material(const sq_allocator *heap, sq3_mesh_def *def);

/* With each SQ_AUTO taken from `length` or the material. */
sq3_spring_def sq3_resolve_spring(const sq3_spring_def *def, float length,
                                  const sq_body_def *material);

float sq3_default_thickness(sq_body_kind kind, float spacing);

static inline sq3_spring_def sq3_spring_between(uint32_t a, uint32_t b) {
    return (sq3_spring_def){
        .a = a, .b = b, .rest = SQ_AUTO, .stiffness = SQ_AUTO, .damping = SQ_AUTO, .tear = SQ_AUTO};
}
