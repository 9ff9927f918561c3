/* Making rigid bodies of another body. */
#pragma once

#include "base/polygon.h"
#include "engine/edit/draft.h"

/* Each replaces the body with rigid ones that have its mass, its momenta and its picture, and
 * changes nothing if it is refused. The polygons are parts of where it now lies, with no holes. */
bool sq_recast_as_polygons(sq_world *world, sq_body_id id, const sq_polygons *pieces);
bool sq_recast_as_disc(sq_world *world, sq_body_id id);

/* Simplifies by at least `tolerance`, and until there are no more corners than `most`. */
void sq_limit_corners(sq_polygon *polygon, float tolerance, uint32_t most);
