/* Where a camera of either dimension shows a point: enough to put labels and sparks over its
 * picture. */
#pragma once

#include "base/vec3.h"

typedef struct sq_spot {
    sq_vec2 pixel;
    float zoom; /* px/m at that depth; 0 if the point is behind the camera */
} sq_spot;

typedef struct sq_lens {
    const void *camera; /* lent */
    sq_spot (*project)(const void *camera, sq_vec3 point);
} sq_lens;

static inline sq_spot sq_through_lens(sq_lens lens, sq_vec3 point) {
    return lens.project(lens.camera, point);
}
