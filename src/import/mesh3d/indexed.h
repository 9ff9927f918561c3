/* A surface as the library takes one: points, and triangles that share them. */
#pragma once

#include "import/mesh3d/surface.h"

typedef struct sq3_indexed {
    sq_vec3 *points;
    sq_vec2 *uvs;
    uint32_t *colors; /* white where a corner had none */
    uint32_t point_count;
    sq_triangle *triangles;
    uint32_t triangle_count;
} sq3_indexed;

/* With `seams`, corners in one place are one point only if they look the same too. */
sq3_indexed sq3_index_surface(const sq3_surface *surface, bool seams);
void sq3_free_indexed(sq3_indexed *mesh);
