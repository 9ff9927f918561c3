/* A rigid body's state is that of its corners, like any body's. Its pose and its motion are fitted
 * to them when they are needed. */
#pragma once

#include "engine/state/world.h"

static inline bool sq_is_rigid(const sq_body *body) {
    return body->kind == SQ_RIGID;
}

/* Two such bodies meet only by their convex outlines. */
static inline bool sq_is_convex_rigid(const sq_body *body) {
    return sq_is_rigid(body) && body->rigid.pieces.count <= 1;
}

/* Of a body, or of a patch of one: a point p of its shape is at center + rotation (p - origin). */
typedef struct sq_frame {
    sq_vec2 origin, center, rotation;
    sq_vec2 velocity; /* of its centre */
    float spin;
    float mass, inertia; /* about its centre */
} sq_frame;

static inline sq_vec2 sq_frame_point(const sq_frame *frame, sq_vec2 in_shape) {
    return sq_add(frame->center, sq_rotate(sq_sub(in_shape, frame->origin), frame->rotation));
}

static inline sq_vec2 sq_reversed(sq_vec2 rotation) {
    return sq_v(rotation.x, -rotation.y);
}

/* Sets its centroid and its gyration from its shape, and then its corners' inverse masses. */
void sq_measure_rigid(const sq_world *world, sq_body *body);

/* A corner pushed alone gives way as if it had this mass. It is small enough that no pushes on the
 * corners, handed on to the body, could move it more than they moved them. */
float sq_corner_mass(const sq_body *body);

/* With its true centre of mass and inertia. `positions` and `velocities` start at its first. */
sq_frame sq_fit_rigid(const sq_world *world, const sq_body *body, const sq_vec2 *positions,
                      const sq_vec2 *velocities);
void sq_set_corner_velocities(const sq_world *world, const sq_body *body, const sq_frame *frame);

/* Adds forces to the corners that come to `force` at `center`, and `torque` about it. */
void sq_spread_over_corners(const sq_vec2 *corners, uint32_t count, sq_vec2 force, sq_vec2 center,
                            float torque, sq_vec2 *forces);

/* Its positions or its velocities, at its centre of mass. */
sq_vec2 sq_at_centroid(const sq_world *world, const sq_body *body, const sq_vec2 *values);

/* Appends the particles, counted from the body's first, that a joint at that place in a soft body's
 * shape holds. */
void sq_list_patch(const sq_world *world, const sq_body *body, sq_vec2 anchor, sq_indices *patch);
sq_frame sq_fit_patch(const sq_world *world, const sq_body *body, const uint32_t *patch,
                      uint32_t count, const sq_vec2 *positions, const sq_vec2 *velocities);
