#pragma once

#include "engine/state/world.h"

/* Gives each particle its place on a picture that just covers the body's shape. */
void sq_stretch_uvs(sq_world *world, const sq_body *body);
