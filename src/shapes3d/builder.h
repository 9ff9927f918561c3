/* What the builders share: a mesh that grows piece by piece, laid out about its own centre. */
#pragma once

#include "engine3d/state/defaults.h"
#include "engine3d/state/validate.h"

typedef SQ_ARRAY(sq_triangle) sq3_face_list;

typedef struct sq3_builder {
    const sq_allocator *heap;

    sq3_mesh_def mesh; /* its arrays are filled in from those below */
    SQ_ARRAY(sq_vec3) shape;
    SQ_ARRAY(sq_vec2) uvs;
    SQ_ARRAY(sq3_spring_def) springs;
    sq3_face_list faces;
    SQ_ARRAY(sq3_cell) cells;
} sq3_builder;

sq3_builder sq3_begin_body(const sq3_world *world, sq_body_kind kind, const sq3_body_def *body);
void sq3_build_spring(sq3_builder *builder, uint32_t a, uint32_t b);
void sq3_build_face(sq3_builder *builder, uint32_t a, uint32_t b, uint32_t c);
/* Two faces, split along the diagonal from corner `start`: 0 or 1. */
void sq3_build_quad(sq3_builder *builder, const uint32_t around[4], uint32_t start);

/* Lays a picture over the shape as seen from +z, so that it shows on the front and mirrored on the
 * back. Unlike a map that wraps round, this has no seam. */
void sq3_project_uvs(sq3_builder *builder);

/* Chooses what was left as SQ_AUTO, to suit the springs so far. */
void sq3_choose_material(sq3_builder *builder);

/* Adds the body, turned and then moved to `center`, and frees the builder. */
sq_body_id sq3_finish_body(sq3_world *world, sq3_builder *builder, sq_vec3 center, sq_vec3 turn);
