/* Rigid bodies and joints for tests, and their measures by the textbook. */
#pragma once

#include "library/support.h"

/* Each weighs 1 kg. */
sq_body_id add_box(sq_world *world, sq_vec2 center, sq_vec2 size);
sq_body_id add_disc(sq_world *world, sq_vec2 center, float radius);
/* An L with arms 2 m long and 1 m thick, with its outer corner there. */
sq_body_id add_elbow(sq_world *world, sq_vec2 corner);

sq_joint_id add_joint(sq_world *world, sq_joint_kind kind, sq_body_id a, sq_body_id b, sq_vec2 at);

typedef struct momenta {
    double mass, x, y;
    double angular; /* about the origin */
    sq_vec2 center;
} momenta;

/* Of the whole world. A rigid body counts as an even plate, and is asserted to move as one. */
momenta measure_momenta(const sq_world *world);

void assert_at(sq_vec2 point, sq_vec2 expected, float margin);
void assert_joint_at(const sq_world *world, sq_joint_id joint, sq_vec2 expected, float margin);
