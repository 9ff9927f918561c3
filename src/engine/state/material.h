/* Defaults that scale with a body's mass and resolution. */
#pragma once

#include "common/material.h"
#include "engine/state/world.h"

/* Stiffness for each kilogram, times a length: what sets the sag of each under its own weight. */
#define SQ_ROPE_FIRMNESS 6000.0f
#define SQ_CLOTH_FIRMNESS 1200.0f

/* See sq_spring_law. */
static inline float sq_relaxation(const sq_body *body) {
    return SQ_MAX_RELAXATION * body->material.calm /
           (body->material.calm + SQ_HALF_RELAXATION_CALM);
}

/* Gas divided by stiffness, for a ring that the gas stretches by `strain`. */
float sq_gas_per_stiffness(float perimeter, uint32_t sides, float strain);

static inline sq_spring_def sq_spring_between(uint32_t a, uint32_t b) {
    return (sq_spring_def){
        .a = a, .b = b, .rest = SQ_AUTO, .stiffness = SQ_AUTO, .damping = SQ_AUTO, .tear = SQ_AUTO};
}

/* With each SQ_AUTO taken from `length` or the material. */
sq_spring sq_resolve_spring(const sq_spring_def *def, float length, const sq_body_def *material);
sq_spring_def sq_spring_as_def(const sq_spring *spring);

/* The stiffness for each spring of a triangle mesh that wobbles like the default jelly. */
float sq_jelly_stiffness(float mass, float area, float size);

/* The body's settings with every SQ_AUTO replaced. */
sq_body_def sq_resolve_material(const sq_allocator *heap, const sq_mesh_def *def);

/* The gas that holds a body at `swell` times its size, by its springs as given or as limited. */
double sq_gas_to_swell(const sq_world *world, const sq_body *body, float swell, bool as_given);

/* The mean stiffness and damping of its springs, and their highest strain of tearing. */
sq_spring sq_mean_spring(const sq_world *world, const sq_body *body);

/* Moves the springs from the first mean to the second, keeping their differences unless they were
 * all zero. */
void sq_rescale_springs(sq_spring *springs, uint32_t count, const sq_spring *old_mean,
                        const sq_spring *new_mean);
