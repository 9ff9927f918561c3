/* How a picture or a mesh joins an open scene, in each dimension. */
#pragma once

#include "import/import.h"
#include "ui/tools/tools.h"

/* Where it lands. */
typedef struct sq_drop {
    sq_vec3 at;
    sq_body_id onto; /* serial 0 if no body is there */
} sq_drop;

typedef struct sq_importer {
    /* False, with the reason, if it has no place in this dimension. */
    bool (*accepts)(const sq_import *job, const sq_scene *scene, sq_body_id onto);
    sq_vec3 (*place)(const sq_import *job, const sq_pointing *pointing);
    /* A failure may leave the scene half changed. */
    bool (*add)(const sq_import *job, const sq_scene *scene, sq_drop drop);
    void (*remove_body)(const sq_scene *scene, sq_body_id id);
    float drop_height;   /* for a file that is not dropped: a share of the window, from its top */
    bool makes_balloons; /* of a mesh, if asked */
    bool stands_alone;   /* what cannot join the open scene opens as one of its own */
} sq_importer;

extern const sq_importer sq_importer_2d, sq_importer_3d;
