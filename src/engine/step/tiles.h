/* A large island is cut into tiles that fit a core's cache and can be stepped at the same time. The
 * pairs that reach from one tile into another make up the seam, which is stepped in between. The
 * cut depends only on the island, never on the number of threads. */
#pragma once

#include "engine/contact/narrow_phase.h"
#include "engine/events/contact_events.h"
#include "engine/recovery/depenetration.h"

enum {
    SQ_TILE_PARTICLES = 6144
};

/* Its memory only grows, so a steady tick allocates nothing. */
typedef struct sq_tile {
    SQ_ARRAY(sq_body_sim *) sims; /* none in the seam */
    SQ_ARRAY(sq_pair *) pairs;
    sq_contact_set contacts[SQ_FAMILY_COUNT];
    sq_depenetration depenetration;
    sq_contact_cache contact_cache; /* of the contacts that it last dropped */
    sq_warm_start_table dropped;
    sq_contact_samples samples;
    float fastest;           /* m/s; the seam does not know */
    uint32_t measured_ahead; /* substeps for which its contacts between bodies need no measuring */
    bool stale;              /* some body is */
    sq_manifold manifold;
    sq_indices found;
} sq_tile;

typedef struct sq_tiling {
    SQ_ARRAY(sq_tile) tiles; /* the most that were ever needed */
    uint32_t count;
    sq_tile seam;
    SQ_ARRAY(sq_keyed) order;
    sq_sorter sorter;
} sq_tiling;

/* The colours taken at each particle of the world, for the tiles' sets and for the seam's. */
typedef struct sq_color_marks {
    uint32_t *in_tiles[SQ_FAMILY_COUNT], *in_seam;
    uint32_t capacity;
} sq_color_marks;

static inline bool sq_is_large(const sq_island *island) {
    return island->particle_count > SQ_TILE_PARTICLES && island->body_count > 1;
}

void sq_cut_tiles(const sq_allocator *heap, const sq_island *island, const sq_color_marks *marks,
                  sq_tiling *tiling);
void sq_free_tiling(const sq_allocator *heap, sq_tiling *tiling);

void sq_reserve_marks(sq_color_marks *marks, const sq_world *world);
void sq_free_marks(const sq_allocator *heap, sq_color_marks *marks);

/* Finds every contact that the tile's stale bodies can make within their new margin, which is set
 * to last for `seconds` if it can. Forces carry over from `known` or, with NULL, from the contacts
 * that this replaces. */
void sq_detect(const sq_world *world, const sq_island *island, float seconds,
               const sq_warm_start_table *known, sq_tile *tile);
