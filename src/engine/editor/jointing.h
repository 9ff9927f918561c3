/* What becomes of a joint when things are moved or copied. */
#pragma once

#include "engine/editor/items.h"

/* Call when the bodies have been carried; `moved` tells which of its two were. If the joint itself
 * was selected, `selected` is its definition from before, and else NULL. */
void sq_carry_joint(sq_world *world, sq_joint *joint, const sq_transform *change,
                    const bool moved[2], const sq_joint_def *selected);

/* If all of its bodies have been copied. `copies` has an entry for each that `source` had at first.
 */
bool sq_copy_joint(sq_world *world, const sq_world *source, uint32_t index,
                   const sq_body_id *copies, sq_vec2 shift);
