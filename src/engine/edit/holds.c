#include "engine/edit/holds.h"

#include "engine/state/geometry.h"
#include "engine/state/grip.h"

sq_holds sq_note_holds(const sq_world *world, const sq_body *body) {
    const sq_vec2 *positions = world->particles.position;
    sq_holds holds = {.was_closed = body->closed, .was_rigid = sq_is_rigid(body)};
    for (uint32_t i = 0; i < world->joints.count; i++) {
        const sq_joint *joint = &world->joints.items[i];
        if (sq_joint_holds(joint, body->id)) {
            const uint32_t end = joint->def.body_b.serial == body->id.serial;
            SQ_PUSH_IN(
                world->heap, holds.joints,
                (sq_joint_hold){i, end, sq_locate_joint(world, joint, positions),
                                sq_nearest_of(world->particles.shape + body->particles.first,
                                              body->particles.count, joint->state.anchors[end])});
        }
    }
    if (world->hand.body.serial == body->id.serial) {
        holds.grip = sq_grip_point(world, positions);
    }
    return holds;
}

static uint32_t piece_nearest(const sq_world *world, const sq_body_id *ids, uint32_t count,
                              sq_vec2 point) {
    uint32_t best = 0;
    float nearest = INFINITY;
    for (uint32_t i = 0; i < count; i++) {
        const float distance = sq_distance_to_body(world, sq_find_body(world, ids[i]), point);
        best = distance < nearest ? i : best;
        nearest = sq_min(distance, nearest);
    }
    return best;
}

/* A ball that has popped leaves nothing to hold where its inside was. */
static void renew_joints(sq_world *world, const sq_holds *holds, const sq_fragments *fragments,
                         const sq_body_id *ids) {
    for (uint32_t i = holds->joints.count; i-- > 0;) {
        const sq_joint_hold *hold = &holds->joints.items[i];
        const uint32_t piece =
            fragments->reshaped
                ? piece_nearest(world, ids, fragments->pieces.count, hold->place.points[hold->end])
                : fragments->index_map[hold->particle].piece;
        if (piece == SQ_NONE || sq_find_body(world, ids[piece])->closed != holds->was_closed) {
            SQ_ERASE(world->joints, hold->joint, 1);
            continue;
        }
        sq_joint *joint = &world->joints.items[hold->joint];
        *(hold->end == 0 ? &joint->def.body_a : &joint->def.body_b) = ids[piece];
        if (fragments->reshaped) {
            sq_anchor_joint(world, joint, &hold->place);
        }
    }
}

/* The hand keeps the piece that it had the firmest hold on; of a rigid body, the very point. */
static void renew_grip(sq_world *world, const sq_holds *holds, const sq_fragments *fragments,
                       const sq_body_id *ids) {
    sq_hand *hand = &world->hand;
    sq_grip firmest = hand->patch.items[0];
    for (uint32_t i = 1; i < hand->patch.count; i++) {
        firmest = hand->patch.items[i].weight > firmest.weight ? hand->patch.items[i] : firmest;
    }
    const sq_mapped_index mapped = fragments->index_map[firmest.particle];
    if (mapped.piece == SQ_NONE) {
        hand->body = (sq_body_id){0};
        sq_hand_release(world);
        return;
    }
    const sq_body *body = sq_find_body(world, ids[mapped.piece]);
    if (hand->patch.count > 1 && (holds->was_rigid || sq_is_rigid(body))) {
        const uint32_t piece = piece_nearest(world, ids, fragments->pieces.count, holds->grip);
        sq_move_grip_to(world, sq_find_body(world, ids[piece]), holds->grip);
    } else {
        sq_move_grip(world, body, mapped.particle);
    }
}

void sq_renew_holds(sq_world *world, sq_holds *holds, sq_body_id old, const sq_fragments *fragments,
                    const sq_body_id *ids) {
    renew_joints(world, holds, fragments, ids);
    if (world->hand.body.serial == old.serial) {
        renew_grip(world, holds, fragments, ids);
    }
    sq_free_in(world->heap, holds->joints.items);
}
