/* A model as a soup of triangles, which need not be closed, whole or wound alike. */
#pragma once

#include "base/vec3.h"
#include "import/mesh3d/topology.h"
#include "import/obj.h"

/* Corners with the same bytes are one point of a skin. */
typedef struct sq3_corner {
    sq_vec3 at;
    sq_vec2 uv;
    uint32_t color;    /* 0xAARRGGBB, or 0 if it has a texture or no colour */
    uint32_t material; /* the one whose texture it has, or SQ_NONE */
} sq3_corner;

/* Three for each triangle. */
typedef SQ_ARRAY(sq3_corner) sq3_surface;

/* The model's faces, about the origin and 1 along the longest side of their box. */
bool sq3_surface_of_obj(const sq_import *job, const sq_obj *model, sq3_surface *surface);

/* Drops the triangles that come twice, winds neighbours alike, and turns each part to face out. */
void sq3_orient_surface(sq3_surface *surface);

/* Collapses the edges that show least, until no more than this many triangles are left. */
void sq3_decimate(sq3_surface *surface, uint32_t most_triangles);

/* Splits the edges that are longer than this, or as many of the longest as the limit allows. */
void sq3_subdivide(sq3_surface *surface, float longest_edge, uint32_t most_triangles);

/* Packs the textures in use into one picture, and moves the uvs there. It has no pixels if there
 * are none. The corners with no texture fall on white, so that their colour shows. */
sq_image sq3_pack_textures(const sq_obj *model, sq3_surface *surface);

/* For each corner, the number of its place. Free the result. */
static inline uint32_t *sq3_weld(const sq3_surface *surface, uint32_t *vertex_count) {
    return sq_number_alike(surface->items, surface->count, sizeof(sq_vec3), sizeof(sq3_corner),
                           vertex_count);
}

static inline sq3_box sq3_surface_box(const sq3_surface *surface) {
    sq3_box box = sq3_empty_box();
    for (uint32_t i = 0; i < surface->count; i++) {
        box = sq3_box_with(box, surface->items[i].at);
    }
    return box;
}

static inline sq_vec3 sq3_triangle_normal(const sq3_corner corners[3]) {
    return sq3_area_normal(corners[0].at, corners[1].at, corners[2].at);
}
