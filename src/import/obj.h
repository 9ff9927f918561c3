/* A Wavefront OBJ model, on its way to being a body. */
#pragma once

#include "import/import.h"
#include "import/lines.h"

typedef struct sq_obj_vector {
    double x, y, z;
} sq_obj_vector;

typedef struct sq_obj_corner {
    uint32_t vertex;
    uint32_t uv; /* SQ_NONE if it has none */
} sq_obj_corner;

/* A face, or with `open` a line through its corners. */
typedef struct sq_obj_face {
    sq_range corners;
    uint32_t material; /* SQ_NONE if it has none */
    bool open;
} sq_obj_face;

typedef struct sq_obj_material {
    char name[96];
    uint32_t color; /* 0xAARRGGBB */
    sq_image texture;
    bool defined; /* by a library, and not only used */
} sq_obj_material;

enum {
    SQ_LARGEST_SKIN_TEXTURE = 1024 /* px */
};

typedef struct sq_obj {
    bool for_skin; /* set before reading: textures then keep more detail */
    SQ_ARRAY(sq_obj_vector) vertices;
    SQ_ARRAY(sq_obj_vector) colors; /* one for each vertex, from 0 to 1; x is negative for none */
    SQ_ARRAY(sq_vec2) uvs;
    SQ_ARRAY(sq_obj_corner) corners;
    SQ_ARRAY(sq_obj_face) faces;
    SQ_ARRAY(sq_obj_material) materials;
    uint32_t library_count, texture_count;
    bool library_failed;

    /* After projection: metres about the origin, and the height toward the viewer. */
    sq_vec2 *points;
    float *heights;
    sq_box bounds;
    float stroke; /* m to each side of a line in the picture; 0 if there are no lines */
    bool flat;
} sq_obj;

bool sq_read_obj(const sq_import *job, sq_obj *model);
void sq_free_obj(sq_obj *model);

/* Reads the libraries that `from` names on one line. One that cannot be read is only a warning. */
void sq_read_materials(const char *from, sq_word names, sq_obj *model, sq_notes *notes);
/* Of the name in the rest of the line. Adds it if it is new; SQ_NONE if there are too many. */
uint32_t sq_find_material(sq_obj *model, sq_lines *lines);

/* Views a flat model face on, and a solid one from the side that shows most. False if it has no
 * size. */
bool sq_project_obj(const sq_import *job, sq_obj *model);

/* Appends three places among the face's corners for each triangle, counter-clockwise in the view.
 */
void sq_split_face(const sq_obj *model, const sq_obj_face *face, sq_indices *triangles);

/* A picture of the model's faces, with their colours and textures, and lit if it is solid. One
 * picture stands in for any number of materials, seams and faces. */
sq_image sq_photograph_obj(const sq_import *job, const sq_obj *model);

/* Makes a particle of each vertex. False, with the world as it was, if the mesh does not suit that.
 */
bool sq_add_flat_obj(const sq_obj *model, sq_world *world);

/* Opaque, from three shares. */
uint32_t sq_pack_obj_color(sq_obj_vector color);

/* The colour, before lighting, at a blend of three corners of a face: from its texture, else from
 * its vertices, else from its material. */
uint32_t sq_obj_color(const sq_obj *model, const sq_obj_face *face, const uint32_t corners[3],
                      const float weights[3]);

/* Where a point falls in a picture of the model, whose pixels have their centres at whole numbers.
 */
static inline sq_vec2 sq_obj_pixel(const sq_obj *model, const sq_image *image, sq_vec2 point) {
    const sq_vec2 size = sq_box_size(model->bounds);
    return sq_v((point.x / size.x + 0.5f) * (float)image->width - 0.5f,
                (0.5f - point.y / size.y) * (float)image->height - 0.5f);
}

bool sq_has_obj_faces(const sq_obj *model);

/* Draws the lines wherever the picture is still clear. */
void sq_stroke_obj_lines(const sq_import *job, const sq_obj *model, sq_image *image);

/* If the lines only make closed outlines, fills in what those enclose and returns true. */
bool sq_fill_obj_outlines(const sq_obj *model, sq_image *image);

/* A wall along each run of lines. */
bool sq_add_obj_walls(const sq_import *job, const sq_obj *model, sq_world *world);
