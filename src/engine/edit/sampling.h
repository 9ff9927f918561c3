/* Reading a body between its particles, to make another in its place. */
#pragma once

#include "engine/edit/draft.h"

typedef struct sq_sampler {
    const sq_world *world;
    const sq_body *body;
    sq_triangle *triangles;
    uint32_t count;
} sq_sampler;

sq_sampler sq_begin_sampling(const sq_world *world, const sq_body *body);
void sq_end_sampling(sq_sampler *sampler);

/* Interpolated in the triangle that holds the point, or else comes nearest to, when the body's
 * particles are at `places`. */
sq_draft_point sq_sample_body(const sq_sampler *sampler, const sq_vec2 *places, sq_vec2 point);

/* A body's motion, and its angular momentum about its centre. */
typedef struct sq_momenta {
    sq_motion motion;
    float angular;
} sq_momenta;

sq_momenta sq_measure_momenta(const sq_world *world, const sq_body *body);

/* Each old particle passes its pin and its links to the nearest new one. */
void sq_map_to_nearest(const sq_world *world, const sq_body *body, sq_fragments *fragments);
