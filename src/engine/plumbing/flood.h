/* A flood fill: the points of a square grid that can be reached from one of them, nearest first. */
#pragma once

#include "engine/state/world.h"

/* What stops liquid that is being moved. It may always leave a body that it is in. */
typedef enum sq_obstacles {
    SQ_WALLS_AND_BODIES,
    SQ_WALLS_ONLY
} sq_obstacles;

/* The share of the way that is free of them. */
float sq_free_share(const sq_world *world, sq_vec2 from, sq_vec2 to, sq_obstacles obstacles);

/* Set the first four, and leave the rest zero. */
typedef struct sq_flood {
    const sq_world *world;
    sq_vec2 origin;
    sq_vec2 up; /* one step of the grid; it is the way that is tried first */
    sq_obstacles obstacles;

    sq_indices cells; /* in the order in which they were reached */
    sq_indices table; /* the same, hashed; 0 is an empty slot */
    uint32_t given;
} sq_flood;

/* False when there are no more. */
bool sq_next_in_flood(sq_flood *flood, sq_vec2 *point);
/* Whether it has got as far as a point, which need not be on the grid. */
bool sq_flood_covers(const sq_flood *flood, sq_vec2 point);
void sq_free_flood(const sq_flood *flood);
