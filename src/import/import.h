/* Turns other programs' files into bodies. */
#pragma once

#include "base/image.h"
#include "play/scene.h"

typedef enum sq_foreign {
    SQ_NOT_FOREIGN,
    SQ_FOREIGN_PICTURE,
    SQ_FOREIGN_OBJ,
    SQ_FOREIGN_XSP
} sq_foreign;

/* How much of a picture becomes the body. */
typedef enum sq_cut {
    SQ_CUT_GUESS,
    SQ_CUT_OUT,
    SQ_CUT_WHOLE
} sq_cut;

typedef struct sq_import_options {
    float width; /* m across the shape itself; 0 for a size that suits it */
    bool as_walls;
    bool as_balloon; /* in 3D only */
    sq_cut cut;
} sq_import_options;

typedef struct sq_import {
    const char *path;
    sq_text contents; /* as plain UTF-8, unless it is a picture */
    sq_foreign type;
    sq_import_options options;
    sq_notes *notes;
    sq_cut *cut_made; /* may be NULL; is set if a picture becomes jelly */
} sq_import;

/* XSpringies gzips whatever it saves. */
bool sq_names_packed_model(const char *path);

/* Reads the file and tells what it is. Free `contents` if it succeeds. */
bool sq_open_import(sq_import *job, const char *path, sq_import_options options, sq_notes *notes);

/* Adds to the world. A picture or an OBJ is centred on the origin; an XSpringies model brings its
 * own walls and gravity. */
bool sq_run_import(const sq_import *job, sq_world *world);

/* A scene that holds only the import, over a floor. */
bool sq_import_scene(const sq_import *job, sq_scene *scene);

/* Adds a picture to the world, for a body to wear whole. Returns what the body calls it by, or 0.
 */
uint32_t sq_import_picture(const sq_import *job, sq_world *world);

/* The parts. */
void sq_title_import(const sq_import *job, sq_scene *scene);
bool sq_import_picture_shape(const sq_import *job, sq_world *world);
bool sq_import_obj(const sq_import *job, sq_world *world);
/* `view` gets its window. */
bool sq_import_xsp(const sq_import *job, sq_world *world, sq_box *view);

enum {
    SQ_TRACED_SIDE = 512 /* px to which a picture is scaled */
};

/* Meshes the silhouette of an image and dresses it in the image, which it spoils. */
bool sq_import_figure(const sq_import *job, sq_image *image, sq_world *world);

/* Traces the opaque part of an image. What is no wider than `widest_line` pixels gets one wall
 * along its middle, and the rest a wall round its edge. */
bool sq_import_walls(const sq_import *job, const sq_image *image, float widest_line,
                     sq_world *world);

static inline void sq_warn_of_specks(const sq_import *job, uint32_t count) {
    if (count > 0) {
        sq_warn(job->notes, "%s: %u %s left out", job->path, count,
                count == 1 ? "speck is" : "specks are");
    }
}

/* The metres in one unit of a shape of this size. */
float sq_import_scale(const sq_import *job, sq_vec2 size);

/* Spreads the colours of the opaque pixels over the rest, and adds the image to the world. If it is
 * all one colour, it gives that instead, or 0 for a mere stencil in black or grey. */
uint32_t sq_keep_picture(sq_image *image, sq_world *world, uint32_t *color);
