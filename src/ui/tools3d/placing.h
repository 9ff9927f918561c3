/* The pointer has only two dimensions. These are the ways of choosing its third. */
#pragma once

#include "ui/tools3d/picking.h"

/* At that depth, for a thing that is carried there from `from`. Where that would be through a
 * floor, it is nearer instead, so that it stays under the pointer and slides along the floor. */
sq_vec3 sq3_carry_to(const sq_pointing *pointing, sq_vec3 from, float depth);

/* On the level plane through `start`, and not much further off than that. */
sq_vec3 sq3_slide_to(const sq_pointing *pointing, sq_vec3 start);

/* On what it points at or, if that is nothing or very far, as deep as the camera's target. */
sq3_hit sq3_pointed_surface(const sq_pointing *pointing);

/* A little above that: the centre of a box, this far to each side, that overlaps no body. */
sq_vec3 sq3_room_above(const sq_pointing *pointing, sq_vec3 half_size);

/* Rounded as a replay stores it, and to the grid if that is on. */
sq_vec3 sq3_snapped(const sq_tools *tools, sq_vec3 point);
