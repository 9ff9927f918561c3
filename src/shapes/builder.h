/* What the builders share: a mesh that grows piece by piece, laid out about its own centre. */
#pragma once

#include "engine/state/material.h"
#include "engine/state/validate.h"

typedef struct sq_builder {
    const sq_allocator *heap;

    sq_mesh_def mesh; /* its arrays are filled in by sq_finish_body */
    SQ_ARRAY(sq_vec2) shape;
    SQ_ARRAY(sq_spring_def) springs;
    sq_indices outline; /* then the holes */
    sq_indices hole_sizes, cells;
} sq_builder;

/* Checks a body's settings and that it fits, before anything is allocated. */
bool sq_check_plan(sq_world *world, const sq_body_def *body, const char *count_field,
                   uint64_t particles, uint64_t springs);

sq_builder sq_begin_body(const sq_world *world, sq_body_kind kind, const sq_body_def *body);
void sq_build_spring(sq_builder *builder, uint32_t a, uint32_t b);
void sq_build_cell(sq_builder *builder, uint32_t a, uint32_t b, uint32_t c);

/* Takes `wanted`, or what the particles can bear, unless a stiffness was given. */
void sq_suggest_stiffness(sq_builder *builder, uint32_t springs_each, float wanted);

/* Chooses the gas, and the stiffness of the skin, unless they were given. */
void sq_fill_with_gas(sq_builder *builder, float perimeter, float radius, float gas);

/* Adds the body at `center`, and frees the builder. */
sq_body_id sq_finish_body(sq_world *world, sq_builder *builder, sq_vec2 center);
