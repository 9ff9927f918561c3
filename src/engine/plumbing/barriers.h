/* The walls and bodies that are in the liquid's way. */
#pragma once

#include "engine/state/world.h"

/* Spacings from a wall or an edge at which there is room. Liquid rests at about half of one. */
#define SQ_STANDOFF 0.3f

static inline bool sq_bars_liquid(sq_filter filter) {
    return sq_filters_collide(filter, sq_default_filter());
}

/* Whether a particle there would be outside every closed body, before every line, and SQ_STANDOFF
 * from them all. */
bool sq_is_clear_for_liquid(const sq_world *world, sq_vec2 point, float spacing);

/* Whether no segment or edge lies between. An eye that is right on one sees both its sides, and one
 * that is sunk in the ground behind a line sees out. */
bool sq_can_see(const sq_world *world, sq_vec2 eye, sq_vec2 point);

/* The nearest point of a body's edges. */
typedef struct sq_edge_point {
    sq_vec2 point;
    sq_vec2 outward; /* of its edge, if the body is closed */
    float distance;
} sq_edge_point;

sq_edge_point sq_nearest_edge_point(const sq_world *world, const sq_body *body, sq_vec2 point);
