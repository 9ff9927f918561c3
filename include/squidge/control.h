/* Acting on bodies while they run. */
#ifndef SQUIDGE_CONTROL_H
#define SQUIDGE_CONTROL_H

#include "bodies.h"

SQ_BEGIN_DECLS

/* ---- The knife ---- */

/* Cuts the links, ropes and cloth that the stroke crosses, pops the balls, and splits the solid
 * bodies that it passes right through. The heaviest piece of each keeps its id. */
SQ_API void sq_world_cut(sq_world *world, sq_vec2 from, sq_vec2 to);

/* ---- The hand ---- */

/* Takes hold of the pin or the patch of body at the point, if there is one within `reach`. */
SQ_API sq_body_id sq_hand_grab(sq_world *world, sq_vec2 point, float reach);
SQ_API void sq_hand_move(sq_world *world, sq_vec2 point);
SQ_API void sq_hand_release(sq_world *world);

SQ_END_DECLS

#endif
