#pragma once

#include "engine3d/state/world.h"

/* Breaks the link, or the body where it is worst, if any spring is stretched past its `tear`. */
void sq3_tear_link(sq3_world *world, uint32_t index);
void sq3_tear_body(sq3_world *world, sq3_body *body);
