/* Lines from the eye to a sample of the bodies, which tell what walls are in the way. */
#pragma once

#include "view3d/mesh_cache.h"

#include <squidge3d/walls.h>

enum {
    SQ3_MOST_WATCHED = 16, /* bodies, besides the one in the hand */
    SQ3_LINES_TO_EACH = 12
};

typedef struct sq3_watched_body {
    sq_vec3 points[SQ3_LINES_TO_EACH];
    float weight;
} sq3_watched_body;

typedef struct sq3_sightlines {
    sq_vec3 eye;
    sq3_watched_body bodies[SQ3_MOST_WATCHED + 1];
    uint32_t count;
    sq_indices found; /* scratch space */
} sq3_sightlines;

void sq3_aim_sightlines(sq3_sightlines *lines, const sq3_world *world, sq_vec3 eye);

/* The share of the bodies that a wall hides, where the one in the hand counts as all of them.
 * `mesh` is that of a wall of triangles. */
float sq3_share_hidden(sq3_sightlines *lines, const sq3_wall_def *wall, sq3_given_mesh *mesh);
