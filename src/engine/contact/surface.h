/* The part of a body's surface that lies in a region. */
#pragma once

#include "engine/contact/contact.h"

typedef struct sq_surface {
    const sq_body *body;
    sq_indices particles;           /* counted over the whole world */
    SQ_ARRAY(sq_edge_block) blocks; /* of its edges, counted within the body */
    sq_box_tree tree;               /* of the blocks, if there are many */
    sq_indices near_blocks, hits;   /* scratch space */
    SQ_ARRAY(sq_keyed) found;       /* pairs of edges, or particles and edges */
} sq_surface;

void sq_gather_edges(const sq_world *world, const sq_body *body, const sq_region *region,
                     sq_surface *surface);
/* A buried particle that has got out is never among them, so that it can go back. */
void sq_gather_particles(const sq_world *world, const sq_body *body, bool with_buried,
                         const sq_region *region, sq_surface *surface);
void sq_free_surface(const sq_allocator *heap, sq_surface *surface);

/* Replaces the surface's `found` with the edges of the block, as keys, and its own that may cross
 * them. */
void sq_find_edges_across(const sq_world *world, const sq_edge_block *block, sq_surface *surface);

/* Adds the contacts of each particle with the nearest few edges in range, which may be its own
 * body's. */
void sq_find_edge_contacts(const sq_contact_collector *collector, const sq_indices *particles,
                           sq_surface *host, const sq_clearance *clearance);
