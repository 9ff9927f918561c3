/* Where the edges of one surface pass through the faces of another, or its own. */
#pragma once

#include "engine3d/contact/pair.h"

typedef struct sq3_crossings {
    uint32_t count;
    sq_vec3 normals[2]; /* the sums, over the crossings, of each surface's */
    sq_vec3 shortening; /* the move of a that most shortens the curve in which they meet */
} sq3_crossings;

/* Both trees must be fitted. Afterwards the scratch's `marks` say, for each particle of a and then
 * of b, whether it is a corner of something that crosses. */
sq3_crossings sq3_find_crossings(const sq3_step *step, const sq3_pair *pair);
