/* Joints and the hand hold a place in a body, not a particle. These take them along when the body
 * is replaced. */
#pragma once

#include "engine/edit/draft.h"
#include "engine/state/anchors.h"

/* Where a joint was on the old body. */
typedef struct sq_joint_hold {
    uint32_t joint, end;
    sq_joint_place place;
    uint32_t particle; /* the nearest to its anchor */
} sq_joint_hold;

typedef struct sq_holds {
    SQ_ARRAY(sq_joint_hold) joints;
    bool was_closed, was_rigid;
    sq_vec2 grip; /* if the hand holds it */
} sq_holds;

sq_holds sq_note_holds(const sq_world *world, const sq_body *body);

/* `ids` are the pieces, which are in the world by now. Frees the holds. */
void sq_renew_holds(sq_world *world, sq_holds *holds, sq_body_id old, const sq_fragments *fragments,
                    const sq_body_id *ids);
