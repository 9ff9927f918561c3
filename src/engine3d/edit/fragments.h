/* Sorting a draft into the pieces that hold together. */
#pragma once

#include "engine3d/edit/draft.h"

/* Where a particle went. */
typedef struct sq3_place {
    uint32_t piece; /* SQ_NONE if it is gone */
    uint32_t particle;
} sq3_place;

typedef struct sq3_fragments {
    const sq_allocator *heap;
    SQ_ARRAY(sq3_draft) pieces; /* each keeps its particles in order */
    sq3_place *places;          /* one for each particle of the draft */
} sq3_fragments;

typedef enum sq3_parting {
    SQ3_STAY_WHOLE,
    SQ3_FALL_APART,
    SQ3_CRUMBLE /* and a particle that is joined to nothing is lost */
} sq3_parting;

sq3_fragments sq3_find_fragments(const sq3_draft *draft, sq3_parting parting);
void sq3_free_fragments(const sq3_fragments *fragments);
