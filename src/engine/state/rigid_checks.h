/* What a rigid body must be. Each check returns false after saying why. */
#pragma once

#include "engine/state/world.h"

/* That the corners run counter-clockwise round some area, and that the sides never meet. */
bool sq_check_rigid_outline(const sq_world *world, const char *field, const sq_vec2 *corners,
                            uint32_t count);

/* For a mesh that has passed the checks of every kind. */
bool sq_check_rigid_mesh(const sq_world *world, const sq_mesh_def *def);
