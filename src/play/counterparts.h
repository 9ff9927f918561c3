/* Finds a body's material in another run of the same scene, which may have cut it differently. */
#pragma once

#include "base/array.h"

#include <squidge.h>

typedef struct sq_landmark {
    sq_vec2 shape; /* a cut keeps this, so it names a point of the material */
    sq_vec2 position, velocity;
    uint32_t body; /* its place in the world's order */
    sq_body_kind kind;
    uint32_t color;
} sq_landmark;

typedef struct sq_counterparts {
    const sq_world *other;
    SQ_ARRAY(sq_landmark) landmarks; /* of its bodies that have no twin, from left to right */
} sq_counterparts;

/* For two with the same id: whether they agree particle for particle. */
bool sq_are_twins(const sq_body_view *a, const sq_body_view *b);

/* Good for as long as neither world gains or loses a particle. */
sq_counterparts sq_list_counterparts(const sq_world *world, const sq_world *other);
void sq_free_counterparts(sq_counterparts *counterparts);

/* Stores where the other world has each of the body's particles, and how fast it moves there. Among
 * equals it takes the nearest to `hints`, which has a place for each. False if it is not there. */
bool sq_locate_body(const sq_counterparts *counterparts, const sq_body_view *body,
                    const sq_vec2 *hints, sq_vec2 *positions, sq_vec2 *velocities);

static inline bool sq_is_limp(const sq_body_view *body) {
    return body->kind == SQ_ROPE || body->kind == SQ_CLOTH;
}
