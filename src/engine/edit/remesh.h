#pragma once

#include "base/polygon.h"
#include "engine/edit/draft.h"

/* Makes a solid body of each polygon, a part of where `body` now lies. Together they have its mass,
 * its momentum and its spin, and each has its firmness, or that of jelly if it is rigid. The
 * polygons are used up. */
bool sq_remesh_pieces(const sq_world *world, const sq_body *body, sq_polygons *pieces,
                      sq_fragments *fragments);
