/* Checks of what a body is made from. Each returns false after saying why. */
#pragma once

#include "engine3d/state/checks.h"

/* A body's settings, and that one of this size fits. It takes no memory, so builders call it first.
 * `field` is the setting to blame for the size. */
bool sq3_check_plan(const sq3_world *world, const sq3_body_def *def, const char *field,
                    uint64_t particles, uint64_t springs);

/* All but whether the world has room for it. */
bool sq3_check_mesh(const sq3_world *world, const sq3_mesh_def *def);
bool sq3_check_spring_values(const sq3_world *world, const sq3_spring_def *def);
