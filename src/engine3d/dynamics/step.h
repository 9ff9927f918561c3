/* What each part of a substep is given. */
#pragma once

#include "engine3d/kernels/kernels.h"

typedef SQ_ARRAY(sq_four) sq3_vectors;

/* Room to work in, one for each thread. Nothing in it outlasts a job. */
typedef struct sq3_scratch {
    sq3_vectors vectors;
    sq_keyed_list candidates;
    SQ_ARRAY(sq3_proximity) proximities;
    SQ_ARRAY(sq3_cached_contact) last_contacts;
    sq_indices contact_table, found, particles;
    SQ_ARRAY(bool) marks;
} sq3_scratch;

typedef struct sq3_step {
    const sq3_world *world;
    const sq_allocator *heap;
    const sq3_kernels *kernels;
    sq3_scratch *scratch;
    float seconds;   /* of a substep */
    float tick_left; /* s, with this substep */
    bool heun;
} sq3_step;

/* `arrays` of them one after another, each with a vector for every particle. */
static inline sq_four *sq3_borrow_vectors(const sq3_step *step, const sq3_body *body,
                                          uint32_t arrays) {
    return SQ_RESERVE_IN(step->heap, step->scratch->vectors, arrays * body->particle_count);
}
