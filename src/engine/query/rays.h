#pragma once

#include "engine/state/world.h"

/* The first wall on the way that would stop a body with this filter. */
sq_ray_hit sq_cast_at_walls(const sq_world *world, sq_vec2 from, sq_vec2 to, sq_filter filter);
