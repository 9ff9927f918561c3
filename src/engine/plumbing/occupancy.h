/* A spatial hash of some of the liquid's particles, to tell where there is room for another. */
#pragma once

#include "engine/state/world.h"

/* Spacings from every particle at which there is room. It is under 1, so that two boxes side by
 * side keep all their particles, and near 1, or the newcomer would be shot out. */
#define SQ_ELBOW_ROOM 0.9f

typedef struct sq_occupant {
    uint32_t particle, next;
} sq_occupant;

typedef struct sq_occupancy {
    sq_indices buckets; /* the first occupant of each; a power of two of them */
    SQ_ARRAY(sq_occupant) occupants;
    float coarsest; /* spacing; a cell is twice as wide */
} sq_occupancy;

/* Empties it, for the liquid's kinds and a new one of this spacing, which may be 0. */
void sq_reset_occupancy(const sq_world *world, sq_occupancy *occupancy, float spacing);
void sq_occupy(const sq_world *world, sq_occupancy *occupancy, uint32_t particle);
/* Adds those of the particles that could crowd a place in the box. */
void sq_occupy_near(const sq_world *world, sq_occupancy *occupancy, sq_range particles, sq_box box);

/* Whether every occupant is further off than `share`, at most 1, of the mean of the spacings. */
bool sq_is_vacant(const sq_world *world, const sq_occupancy *occupancy, sq_vec2 point,
                  float spacing, float share);

void sq_free_occupancy(const sq_allocator *heap, const sq_occupancy *occupancy);
