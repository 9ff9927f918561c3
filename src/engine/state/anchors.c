#include "engine/state/anchors.h"

enum {
    MOST_GUESSES = 8
};

sq_frame sq_anchor_frame(const sq_world *world, sq_body_id id, sq_vec2 anchor,
                         const sq_vec2 *positions) {
    const sq_body *body = sq_find_body(world, id);
    if (!body) {
        return (sq_frame){.rotation = {1.0f, 0.0f}};
    }
    positions += body->particles.first;
    if (sq_is_rigid(body)) {
        return sq_fit_rigid(world, body, positions, sq_velocities(world, body));
    }
    sq_indices *patch = &world->queries->found;
    patch->count = 0;
    sq_list_patch(world, body, anchor, patch);
    return sq_fit_patch(world, body, patch->items, patch->count, positions,
                        sq_velocities(world, body));
}

static sq_vec2 in_shape(const sq_frame *frame, sq_vec2 point) {
    return sq_add(frame->origin,
                  sq_rotate(sq_sub(point, frame->center), sq_reversed(frame->rotation)));
}

uint32_t sq_nearest_of(const sq_vec2 *points, uint32_t count, sq_vec2 point) {
    uint32_t nearest = 0;
    for (uint32_t i = 1; i < count; i++) {
        if (sq_distance(points[i], point) < sq_distance(points[nearest], point)) {
            nearest = i;
        }
    }
    return nearest;
}

/* The patch depends on the anchor, and the anchor on the patch, so each is guessed from the other.
 * On a crumpled body they may never agree, and the guess that lands nearest is kept. */
sq_vec2 sq_find_anchor(const sq_world *world, sq_body_id id, sq_vec2 point) {
    const sq_body *body = sq_find_body(world, id);
    if (!body) {
        return point;
    }
    const sq_vec2 *positions = world->particles.position;
    const uint32_t nearest = sq_nearest_of(sq_positions(world, body), body->particles.count, point);
    sq_vec2 guess = world->particles.shape[body->particles.first + nearest];
    sq_frame frame = sq_anchor_frame(world, id, guess, positions);
    sq_vec2 best = guess;
    float least_miss = INFINITY;
    for (uint32_t i = 0; i < MOST_GUESSES; i++) {
        guess = in_shape(&frame, point);
        frame = sq_anchor_frame(world, id, guess, positions);
        if (sq_equal(in_shape(&frame, point), guess)) {
            return guess;
        }
        const float miss = sq_distance(sq_frame_point(&frame, guess), point);
        best = miss < least_miss ? guess : best;
        least_miss = sq_min(miss, least_miss);
    }
    return best;
}

sq_joint_place sq_locate_joint(const sq_world *world, const sq_joint *joint,
                               const sq_vec2 *positions) {
    const sq_joint_state *state = &joint->state;
    const sq_vec2 axes[2] = {state->axis, sq_rotate(state->axis, sq_reversed(state->rotation))};
    sq_joint_place place;
    for (uint32_t end = 0; end < 2; end++) {
        const sq_frame frame =
            sq_anchor_frame(world, sq_joint_body(joint, end), state->anchors[end], positions);
        place.points[end] = sq_frame_point(&frame, state->anchors[end]);
        place.axes[end] = sq_rotate(axes[end], frame.rotation);
    }
    return place;
}

void sq_anchor_joint(const sq_world *world, sq_joint *joint, const sq_joint_place *place) {
    sq_joint_state *state = &joint->state;
    const sq_vec2 unturned = {1.0f, 0.0f};
    const sq_body *first = sq_find_body(world, joint->def.body_a);
    /* Only a soft body's anchor can miss. It goes first, and the other follows it. */
    const uint32_t leader = first && !sq_is_rigid(first) ? 0 : 1;
    sq_vec2 miss = {0.0f, 0.0f};
    sq_vec2 axes[2];
    for (uint32_t turn = 0; turn < 2; turn++) {
        const uint32_t end = turn ^ leader;
        const sq_body_id id = sq_joint_body(joint, end);
        state->anchors[end] = sq_find_anchor(world, id, sq_add(place->points[end], miss));
        const sq_frame frame =
            sq_anchor_frame(world, id, state->anchors[end], world->particles.position);
        if (!sq_equal(in_shape(&frame, place->points[end]), state->anchors[end])) {
            miss = sq_sub(sq_frame_point(&frame, state->anchors[end]), place->points[end]);
        }
        axes[end] = sq_rotate(place->axes[end], sq_reversed(frame.rotation));
    }
    state->axis = sq_unit_or(axes[0], unturned);
    state->rotation = sq_unit_or(sq_rotate(axes[0], sq_reversed(axes[1])), unturned);
}

void sq_start_joint(const sq_world *world, sq_joint *joint, sq_vec2 point, sq_vec2 axis) {
    axis = sq_unit_or(axis, sq_v(1.0f, 0.0f));
    joint->state = (sq_joint_state){0};
    sq_anchor_joint(world, joint, &(sq_joint_place){{point, point}, {axis, axis}});
}
