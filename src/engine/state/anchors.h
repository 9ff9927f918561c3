/* Where on its two bodies a joint holds. */
#pragma once

#include "engine/state/rigid.h"

/* Of the body, or of the patch of it at the anchor; for serial 0, of the world. `positions` are
 * those of all the world's particles. */
sq_frame sq_anchor_frame(const sq_world *world, sq_body_id id, sq_vec2 anchor,
                         const sq_vec2 *positions);

uint32_t sq_nearest_of(const sq_vec2 *points, uint32_t count, sq_vec2 point);

/* The anchor that is at `point` now. */
sq_vec2 sq_find_anchor(const sq_world *world, sq_body_id id, sq_vec2 point);

/* A joint as the world sees it, whatever shapes its bodies have. */
typedef struct sq_joint_place {
    sq_vec2 points[2];
    sq_vec2 axes[2]; /* where each body has the axis that they shared at no travel */
} sq_joint_place;

sq_joint_place sq_locate_joint(const sq_world *world, const sq_joint *joint,
                               const sq_vec2 *positions);

/* Sets its anchors, its axis and its rotation so that it is there now. */
void sq_anchor_joint(const sq_world *world, sq_joint *joint, const sq_joint_place *place);

/* The same, with no travel and no load. */
void sq_start_joint(const sq_world *world, sq_joint *joint, sq_vec2 point, sq_vec2 axis);

static inline sq_body_id sq_joint_body(const sq_joint *joint, uint32_t end) {
    return end == 0 ? joint->def.body_a : joint->def.body_b;
}

static inline bool sq_joint_holds(const sq_joint *joint, sq_body_id id) {
    return joint->def.body_a.serial == id.serial || joint->def.body_b.serial == id.serial;
}
