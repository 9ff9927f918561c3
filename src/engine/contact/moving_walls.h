/* The kernels take walls to stand still. These put right the contacts with those that do not. */
#pragma once

#include "engine/contact/contact.h"

/* Before they are measured, so many seconds into the tick: moves the walls to where they are. */
void sq_place_moving_walls(const sq_world *world, const sq_contact_set *set, float elapsed);

/* After: makes their speeds relative to the walls' surfaces. */
void sq_add_wall_velocities(const sq_world *world, const sq_contact_set *set, float elapsed);
