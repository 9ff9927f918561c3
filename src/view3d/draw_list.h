/* A 3D picture as triangles, with all that is needed to light them. It holds nothing of OpenGL's.
 */
#pragma once

#include "base/array.h"
#include "base/image.h"
#include "view/color.h"
#include "view3d/camera.h"

typedef struct sq3_vertex {
    sq_vec3 position, normal;
    sq_vec2 uv; /* across the texture, or in repeats of the pattern or the grid */
    sq_color color;
} sq3_vertex;

typedef enum sq3_material {
    SQ3_GLOSSY,
    SQ3_GLOSSY_PICTURE,
    SQ3_FABRIC_CHECKS,
    SQ3_FABRIC_DOTS,
    SQ3_FABRIC_STRIPES,
    SQ3_FABRIC_PICTURE,
    SQ3_EYE,
    SQ3_MATTE,
    SQ3_GROUND,
    SQ3_SHADED_GROUND,
    SQ3_GLASS,
    SQ3_UNLIT,
    SQ3_MARK, /* see marks.h */
    SQ3_MATERIAL_COUNT
} sq3_material;

/* In the order of drawing. The ground and the backdrop come late, to be filled only where they
 * show. */
typedef enum sq3_layer {
    SQ3_LAYER_SOLID,
    SQ3_LAYER_GROUND,
    SQ3_LAYER_BACKDROP,
    SQ3_LAYER_TRANSLUCENT,
    SQ3_LAYER_MARKS,
    SQ3_LAYER_COUNT
} sq3_layer;

typedef struct sq3_look {
    sq3_material material;
    sq3_layer layer;
    const sq_image *texture; /* for a material with a picture */
    sq_color glow;           /* round the silhouette; all zero for none */
    bool two_sided, casts_shadow;
} sq3_look;

/* Triangles in a row that look alike. */
typedef struct sq3_batch {
    sq3_look look;
    sq_range indices;
} sq3_batch;

typedef struct sq3_draw_list {
    sq3_camera camera;
    SQ_ARRAY(sq3_vertex) vertices;
    sq_indices indices;
    SQ_ARRAY(sq3_batch) batches;
    sq_color background;
    SQ_ARRAY(sq3_box) casters; /* round each thing that casts a shadow */
} sq3_draw_list;

void sq3_clear_draw_list(sq3_draw_list *list, const sq3_camera *camera);
void sq3_free_draw_list(sq3_draw_list *list);

/* For the triangles from now on. */
void sq3_use_look(sq3_draw_list *list, sq3_look look);

/* Room for the caller to fill. It lasts until more are added. */
sq3_vertex *sq3_add_vertices(sq3_draw_list *list, uint32_t count);

static inline void sq3_add_triangle(sq3_draw_list *list, uint32_t a, uint32_t b, uint32_t c) {
    SQ_RESERVE(list->indices, list->indices.count + 3);
    uint32_t *next = list->indices.items + list->indices.count;
    next[0] = a;
    next[1] = b;
    next[2] = c;
    list->indices.count += 3;
    list->batches.items[list->batches.count - 1].indices.count += 3;
}

/* Fills between rows of vertices that start at `first`. It faces the side from which each row runs
 * to the right and the next row is above. */
void sq3_add_grid(sq3_draw_list *list, uint32_t first, uint32_t columns, uint32_t rows);
