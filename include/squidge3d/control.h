/* Acting on 3D bodies while they run. Each call wakes what it must. */
#ifndef SQUIDGE3D_CONTROL_H
#define SQUIDGE3D_CONTROL_H

#include "../squidge/control.h"
#include "bodies.h"

SQ_BEGIN_DECLS

/* ---- Motion ---- */

/* In N s and N m s. Those on a body move it without deforming it, and pins take no notice. For a
 * steady force, give force / SQ_TICKS_PER_SECOND before each tick. */
SQ_API bool sq3_body_apply_impulse(sq3_world *world, sq_body_id id, sq_vec3 impulse);
SQ_API bool sq3_body_apply_angular_impulse(sq3_world *world, sq_body_id id, sq_vec3 impulse);
SQ_API bool sq3_particle_apply_impulse(sq3_world *world, sq_body_id id, uint32_t particle,
                                       sq_vec3 impulse);

/* It leaves the body's spin and wobble as they are. */
SQ_API bool sq3_body_set_velocity(sq3_world *world, sq_body_id id, sq_vec3 velocity);

/* At once, pins and all, and through whatever is in the way. If it ends up across a wall, the next
 * tick moves it clear. `turn` is an axis as long as the angle in radians. */
SQ_API bool sq3_body_move(sq3_world *world, sq_body_id id, sq_vec3 shift);
SQ_API bool sq3_body_turn(sq3_world *world, sq_body_id id, sq_vec3 turn, sq_vec3 about);

/* Likewise, with one of each for every particle. */
SQ_API bool sq3_body_set_particles(sq3_world *world, sq_body_id id, const sq_vec3 *positions,
                                   const sq_vec3 *velocities, uint32_t count);

/* ---- Pins and material ---- */

SQ_API bool sq3_particle_pin(sq3_world *world, sq_body_id id, uint32_t particle);
SQ_API bool sq3_particle_unpin(sq3_world *world, sq_body_id id, uint32_t particle);

/* Read it, edit it and pass it back. The temperature is not used. */
SQ_API sq_material sq3_body_material(const sq3_world *world, sq_body_id id);
SQ_API bool sq3_body_set_material(sq3_world *world, sq_body_id id, const sq_material *material);

/* The gas, in J, that would hold it at `swell` times its size: a guide for sq3_body_set_gas. */
SQ_API float sq3_body_gas_to_swell(const sq3_world *world, sq_body_id id, float swell);

/* ---- The knife ---- */

/* The blade is the triangle between the points: for a stroke across a screen, the eye and a far
 * point behind each end. It cuts the links, ropes and cloth that it crosses, and pops each ball
 * at the place nearest to `a`. The heaviest piece of each keeps its id. Solids are left whole. */
SQ_API void sq3_world_cut(sq3_world *world, sq_vec3 a, sq_vec3 b, sq_vec3 c);

/* ---- The hand ---- */

/* Takes hold of the body's pin, or else its patch, at the point: usually where a ray hit it. */
SQ_API bool sq3_hand_grab(sq3_world *world, sq_body_id id, sq_vec3 point);
SQ_API void sq3_hand_move(sq3_world *world, sq_vec3 point);
SQ_API void sq3_hand_release(sq3_world *world);

SQ_END_DECLS

#endif
