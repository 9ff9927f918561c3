/* The broad phase of queries, and which bodies lie in a region. */
#pragma once

#include "engine/state/world.h"

/* Built on the first call after any body has moved. */
const sq_box_tree *sq_body_tree(const sq_world *world);

/* The rising indices of the bodies whose bounds overlap the box. They last until the next query. */
const sq_indices *sq_find_bodies(const sq_world *world, sq_box box);

/* Whether any of the body comes within `radius` of the box. */
bool sq_body_meets_box(const sq_world *world, const sq_body *body, sq_box box, float radius);
