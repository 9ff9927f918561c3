/* The losses that act on a body as a whole, once a tick. Each keeps both momenta. */
#pragma once

#include "engine3d/state/sim.h"

/* First: finds its rigid motion. */
void sq3_begin_calm(const sq3_body *body);

/* Hysteresis: a real body pushes back harder while it is being pressed than while it is relieved.
 * That ends the last small bounces, and makes a ball roll to a stop. `impulse` is what held `a` off
 * `b` in the tick, at `point`; `b` is NULL for a wall. */
void sq3_apply_hysteresis(const sq3_body *a, const sq3_body *b, sq_vec3 impulse, sq_vec3 point);

/* Last: its wobble decays, and it takes what hysteresis has left of its rigid motion. */
void sq3_calm(const sq3_body *body, bool held);
