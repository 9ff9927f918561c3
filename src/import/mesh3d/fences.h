/* Keeps a cage from passing through itself while its points move.
 *
 * A plane goes up between each point and face, and each two edges, that are near each other, and
 * their points must keep to their own sides. All the other pairs are too far apart to meet, since a
 * point may also stray only so far before the fences are built again. */
#pragma once

#include "import/mesh3d/cage.h"

typedef struct sq3_fence {
    sq_vec3 normal;
    float level; /* the least that normal . point may be */
} sq3_fence;

typedef struct sq3_fences {
    SQ_ARRAY(sq3_fence) all;
    sq_incidence of_point; /* places in `all` */
    sq_vec3 *starts;
    float leash;
} sq3_fences;

sq3_fences sq3_build_fences(const sq3_cage *cage);
void sq3_free_fences(sq3_fences *fences);

/* Slides a place for the point back within its fences. False if it is still not. */
bool sq3_fence_in(const sq3_fences *fences, uint32_t point, sq_vec3 *place);
