/* Acting on bodies while they run. */
#ifndef SQUIDGE_CONTROL_H
#define SQUIDGE_CONTROL_H

#include "bodies.h"

SQ_BEGIN_DECLS

/* Each call wakes the body if it must. Pins take no notice of forces, impulses or velocities. A
 * rigid body moves as one, whichever of its corners is pushed. */

SQ_API bool sq_body_wake(sq_world *world, sq_body_id id);

/* ---- Forces and impulses ---- */

/* Forces (N) and torques (N m, counter-clockwise) add up, act all through the next tick, and are
 * then gone. Those on a body are shared out so that they move it without deforming it; push a
 * particle to dent it. `point` is a place in the world. */
SQ_API bool sq_body_apply_force(sq_world *world, sq_body_id id, sq_vec2 force);
SQ_API bool sq_body_apply_force_at(sq_world *world, sq_body_id id, sq_vec2 force, sq_vec2 point);
SQ_API bool sq_body_apply_torque(sq_world *world, sq_body_id id, float torque);
SQ_API bool sq_particle_apply_force(sq_world *world, sq_body_id id, uint32_t particle,
                                    sq_vec2 force);

/* The same, at once: N s and N m s. */
SQ_API bool sq_body_apply_impulse(sq_world *world, sq_body_id id, sq_vec2 impulse);
SQ_API bool sq_body_apply_impulse_at(sq_world *world, sq_body_id id, sq_vec2 impulse,
                                     sq_vec2 point);
SQ_API bool sq_body_apply_angular_impulse(sq_world *world, sq_body_id id, float impulse);
SQ_API bool sq_particle_apply_impulse(sq_world *world, sq_body_id id, uint32_t particle,
                                      sq_vec2 impulse);

/* ---- Velocity and place ---- */

/* Each leaves the other, and the body's wobble, as they are. */
SQ_API bool sq_body_set_velocity(sq_world *world, sq_body_id id, sq_vec2 velocity);
SQ_API bool sq_body_set_spin(sq_world *world, sq_body_id id, float spin); /* rad/s */
SQ_API bool sq_particle_set_velocity(sq_world *world, sq_body_id id, uint32_t particle,
                                     sq_vec2 velocity);

/* At once, pins and all, and through whatever is in the way. If it ends up across a wall, the next
 * tick moves it clear. */
SQ_API bool sq_body_move(sq_world *world, sq_body_id id, sq_vec2 shift);
SQ_API bool sq_body_turn(sq_world *world, sq_body_id id, float radians, sq_vec2 about);

/* Moves it clear of the walls now, and its pins with it. */
SQ_API bool sq_body_move_clear(sq_world *world, sq_body_id id);

/* ---- Pins ---- */

/* The hand lets go of a body whose pins change. */
SQ_API bool sq_particle_pin(sq_world *world, sq_body_id id, uint32_t particle);
SQ_API bool sq_particle_unpin(sq_world *world, sq_body_id id, uint32_t particle);

/* The pin glides toward the target during the next tick, at SQ_MAX_SPEED at most, and stops short
 * of a wall. */
SQ_API bool sq_particle_move_pin(sq_world *world, sq_body_id id, uint32_t particle, sq_vec2 target);

/* ---- Material ---- */

/* The fields are those of sq_body_def. */
typedef struct sq_material {
    float mass;
    float stiffness, damping; /* the means over its springs */
    float tear;               /* the highest */
    float calm, friction, yield, lift, temperature;
    uint32_t color;
    sq_integrator integrator;
    float bounce; /* of a rigid body; any other has 0, and takes no notice */
    uint32_t reserved[12];
} sq_material;

/* Read it, edit it and pass it back. Particles and springs keep their proportions. */
SQ_API sq_material sq_body_material(const sq_world *world, sq_body_id id);
SQ_API bool sq_body_set_material(sq_world *world, sq_body_id id, const sq_material *material);

/* In rad/s and N m, as in sq_body_def. A torque of 0 turns it off. */
SQ_API bool sq_body_set_motor(sq_world *world, sq_body_id id, float speed, float torque);

/* Its ends cannot change. SQ_AUTO keeps the value that it has. */
SQ_API sq_spring_def sq_body_spring(const sq_world *world, sq_body_id id, uint32_t spring);
SQ_API bool sq_body_set_spring(sq_world *world, sq_body_id id, uint32_t spring,
                               const sq_spring_def *def);

/* All of them at once. Stores `capacity` at most, and returns how many there are. */
SQ_API uint32_t sq_body_spring_definitions(const sq_world *world, sq_body_id id,
                                           sq_spring_def *defs, uint32_t capacity);

/* The gas, in J, that would hold it at `swell` times its size: a guide for sq_body_set_gas. */
SQ_API float sq_body_gas_to_swell(const sq_world *world, sq_body_id id, float swell);

/* ---- The knife ---- */

/* Cuts the links, ropes and cloth that the stroke crosses, pops the balls, and splits the solid and
 * rigid bodies that it passes right through. The heaviest piece of each keeps its id. */
SQ_API void sq_world_cut(sq_world *world, sq_vec2 from, sq_vec2 to);

/* ---- The hand ---- */

/* Takes hold of the pin or the patch of body at the point, if there is one within `reach`. */
SQ_API sq_body_id sq_hand_grab(sq_world *world, sq_vec2 point, float reach);
SQ_API void sq_hand_move(sq_world *world, sq_vec2 point);
SQ_API void sq_hand_release(sq_world *world);

SQ_END_DECLS

#endif
