/* Making bodies. sq3_remove_body takes one out, and moves those after it. */
#pragma once

#include "engine3d/state/world.h"

/* From a def that is known to be sound. It has no serial yet, and is in no world. */
sq3_body sq3_make_body(const sq_allocator *heap, const sq3_mesh_def *given);

/* Gives it the next serial. */
sq_body_id sq3_append_body(sq3_world *world, const sq3_body *body);

sq3_mesh_def sq3_definition_of(const sq3_body *body);

/* Brings `mass` and `pins` up to date with `masses` and `flags`. */
void sq3_recount_particles(const sq_allocator *heap, sq3_body *body);

/* Slowed to the speed limit. */
sq_vec3 sq3_admit_velocity(sq_vec3 velocity);
