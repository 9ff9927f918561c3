/* Splits a face of a model into triangles: three places among its corners for each. */
#pragma once

#include "base/polygon.h"

void sq_split_as_fan(uint32_t corner_count, sq_indices *triangles);

/* Of a polygon that has only points so far, which it may reverse. The triangles run
 * counter-clockwise. They are a fan if the loop is edge on or crosses itself. */
void sq_split_loop(sq_polygon *polygon, sq_indices *triangles);
