/* The 2D world's table of operations. It stands here because it needs the scene format. */
#pragma once

#include "play/world_ops.h"

extern const sq_world_ops sq_world_2d;
