/* The 3D world, as time and the command line see it. */
#pragma once

#include "play/world_ops.h"

extern const sq_world_ops sq_world_3d;
