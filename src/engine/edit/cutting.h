/* The ways in which a body comes apart. Each may add, replace and remove bodies. */
#pragma once

#include "engine/edit/draft.h"

/* Takes out the springs with these rising indices. A hollow body pops if one was part of its skin,
 * and is gone if it held liquid. A rope or a cloth falls into pieces. */
void sq_sever_springs(sq_world *world, sq_body_id id, const sq_indices *springs);

/* Turns a popped body, now empty, into the strands of its skin. */
void sq_drop_skin(sq_world *world, sq_body_id id);

/* Splits a solid or rigid body wherever the stroke passes right through it; with `only_at`, only in
 * the stretch around that share of the stroke. Returns whether it did. */
bool sq_slice_body(sq_world *world, sq_body_id id, sq_vec2 from, sq_vec2 to, const float *only_at);

/* Once a tick: lets gas out of popped bodies, and tears what is overstretched. */
void sq_wear_out(sq_world *world);
