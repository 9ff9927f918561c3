/* Moving a rigid body as one, from outside a tick. */
#pragma once

#include "engine/state/rigid.h"

enum {
    SQ_DISC_CORNERS = 24
};

static inline sq_frame sq_rigid_frame(const sq_world *world, const sq_body *body) {
    return sq_fit_rigid(world, body, sq_positions(world, body), sq_velocities(world, body));
}

/* Gives its centre that velocity, as nearly as its pins and SQ_MAX_SPEED allow: on one pin it keeps
 * its angular momentum about the pin, and on more it stays still. */
void sq_set_rigid_motion(const sq_world *world, const sq_body *body, sq_vec2 velocity, float spin);

/* Scales its shape, and the anchors in it. The caller moves its corners to match. */
void sq_shrink_rigid(sq_world *world, sq_body *body, float scale);

/* Moves corners that are further from its form than rounding explains back onto it, and likewise
 * their velocities. Both arrays start at its first. */
void sq_make_rigid(const sq_world *world, const sq_body *body, sq_vec2 *positions,
                   sq_vec2 *velocities);
