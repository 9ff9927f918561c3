/* The only places where what the solver has derived is thrown away. */
#pragma once

#include "engine3d/state/world.h"

/* After any change of a body's springs, faces, masses, pins, gas, material or links. */
void sq3_drop_sim(const sq3_world *world, sq3_body *body);
void sq3_drop_collider(const sq3_world *world, sq3_wall *wall);
void sq3_drop_solver(sq3_world *world);
