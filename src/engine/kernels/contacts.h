/* Turns each contact's geometry into a normal and a bound on the speed along it. */
#pragma once

#include "engine/kernels/impulses.h"

typedef struct layout {
    sq_vecs from_a, span; /* to the point, and to the segment's other end */
    sq_floats along;
    sq_mask on_face; /* the point faces the segment rather than one of its ends */
} layout;

SQ_INLINE sq_vecs fixed_point(const sq_wall_block *wall, uint32_t lane, uint32_t end) {
    return (sq_vecs){sq_load(wall->x[end] + lane), sq_load(wall->y[end] + lane)};
}

SQ_INLINE layout lay_out(sq_contact_family family, const sq_contact_block *it,
                         const sq_wall_block *wall, uint32_t lane, const sq_vec2 *position) {
    const sq_vecs point = family == SQ_ON_CORNERS ? fixed_point(wall, lane, 0)
                                                  : sq_gather(position, it->point + lane);
    const sq_vecs a =
        family == SQ_ON_WALLS ? fixed_point(wall, lane, 0) : sq_gather(position, it->a + lane);
    const sq_vecs b =
        family == SQ_ON_WALLS ? fixed_point(wall, lane, 1) : sq_gather(position, it->b + lane);
    layout at = {.from_a = sq_minus(point, a), .span = sq_minus(b, a)};
    at.along = sq_fractions(at.from_a, at.span);
    at.on_face = (at.along > 0.0f) & (at.along < 1.0f);
    return at;
}

/* A point that has slipped through a body's edge is pushed back the way it came. Nothing slips
 * through a wall. */
SQ_INLINE sq_vecs way_off_face(sq_contact_family family, const sq_contact_block *it,
                               const sq_wall_block *wall, uint32_t lane, const layout *at) {
    const sq_vecs right = sq_rights(at->span);
    sq_mask on_left = sq_dots(at->from_a, right) < 0.0f;
    if (family == SQ_BETWEEN_BODIES) {
        const sq_floats was_along = sq_load(it->along + lane);
        const sq_mask remembered =
            ((was_along > 0.0f) & (was_along < 1.0f)) | (sq_load(it->distance + lane) < 0.0f);
        on_left =
            (remembered & (sq_dots(normal_of(it, lane), right) < 0.0f)) | (~remembered & on_left);
    } else if (family == SQ_ON_WALLS) {
        on_left &= ~sq_load_words(wall->one_sided + lane);
    }
    return sq_pick_vecs(on_left, sq_lefts(at->span), right);
}

/* A point that will clear the end gets its normal from where it passes closest. The normal of now
 * would trip it at every joint of a flat floor. */
SQ_INLINE sq_vecs passing_place(sq_vecs offset, sq_vecs travel, sq_floats gap) {
    const sq_vecs closest =
        sq_plus_times(offset, travel, sq_fractions(sq_times(offset, sq_splat(-1.0f)), travel));
    return sq_pick_vecs(sq_dots(closest, closest) > SQ_CLEARS_END * gap * gap, closest, offset);
}

SQ_INLINE sq_vecs way_off_end(const sq_contact_block *it, uint32_t lane, sq_vecs offset,
                              sq_vecs usual) {
    const sq_mask behind =
        (sq_load(it->distance + lane) < 0.0f) & (sq_dots(offset, normal_of(it, lane)) < 0.0f);
    return sq_pick_vecs(behind, sq_times(offset, sq_splat(-1.0f)), usual);
}

/* Past an edge's end a corner is the business of that end's own contacts. */
SQ_INLINE sq_mask corner_meets_edge(const layout *at, sq_vecs travel) {
    const sq_vecs later = sq_plus(at->from_a, travel);
    const sq_floats along = sq_fractions(later, at->span);
    const sq_mask passes =
        ((sq_crosses(at->span, at->from_a) > 0.0f) ^ (sq_crosses(at->span, later) > 0.0f)) &
        ((sq_crosses(travel, at->from_a) > 0.0f) ^
         (sq_crosses(travel, sq_minus(at->from_a, at->span)) > 0.0f));
    return at->on_face & (((along > 0.0f) & (along < 1.0f)) | passes);
}

SQ_INLINE sq_floats effective_mass(const sq_contact_block *it, uint32_t lane, sq_floats along) {
    const sq_floats point = sq_load(it->point_inverse_mass + lane);
    const sq_floats a = sq_load(it->a_inverse_mass + lane);
    const sq_floats b = sq_load(it->b_inverse_mass + lane);
    const sq_floats edge = (1.0f - along) * (1.0f - along) * a + along * along * b;
    /* Between a fixed point and a pinned end an edge is a lever with no limit; this gives it one.
     */
    const sq_floats inverse_mass =
        sq_pick(point > 0.0f, point + edge, sq_greater(edge, SQ_MIN_LEVER * sq_greater(a, b)));
    return sq_only(inverse_mass > 0.0f, 1.0f / inverse_mass);
}

/* The contact is speculative: it lets the gap close within the substep, and no further. */
SQ_INLINE sq_floats velocity_bias(sq_floats distance, sq_floats gap, float substep) {
    const sq_floats overlap = gap - distance;
    return sq_pick(
        overlap < 0.0f, overlap * (1.0f / substep),
        sq_between(SQ_PUSH_OUT_RATE * (overlap - SQ_SLOP * gap), 0.0f, SQ_PUSH_OUT_SPEED));
}

SQ_INLINE sq_floats with_bounce(sq_floats bias, sq_floats speed, sq_floats bounce) {
    return sq_pick((bounce > 0.0f) & (speed < -SQ_MIN_BOUNCE_SPEED) & (speed < bias),
                   sq_greater(bias, -bounce * speed), bias);
}

SQ_INLINE void measure_lanes(sq_contact_family family, sq_contact_block *it, uint32_t lane,
                             const sq_contact_run *run, sq_kinematics state, float substep) {
    const sq_wall_block *wall =
        family == SQ_BETWEEN_BODIES ? NULL : run->walls + (it - run->blocks);
    const layout at = lay_out(family, it, wall, lane, state.position);
    const bool slow = family == SQ_BETWEEN_BODIES && !state.velocity;
    const moving ends = slow ? (moving){0} : gather_velocities(family, it, lane, state.velocity);
    const sq_vecs velocity = relative_velocity(&ends, at.along);
    const sq_vecs travel = sq_times(velocity, sq_splat(substep));
    const sq_vecs offset = sq_minus(at.from_a, sq_only_vecs(at.along >= 1.0f, at.span));
    /* Ends stand back a little, so that they never poke above the faces that they join. */
    const sq_floats gap = sq_load(it->gap + lane) *
                          sq_pick(at.on_face, sq_splat(1.0f), sq_splat(1.0f - SQ_END_SETBACK));

    const sq_vecs way = sq_pick_vecs(
        at.on_face, way_off_face(family, it, wall, lane, &at),
        way_off_end(it, lane, offset, slow ? offset : passing_place(offset, travel, gap)));
    const sq_floats length = sq_root(sq_dots(way, way));
    const sq_vecs normal = sq_pick_vecs(length > SQ_MIN_NORMAL_LENGTH, sq_times(way, 1.0f / length),
                                        normal_of(it, lane));
    const sq_floats distance = sq_dots(offset, normal);
    const sq_floats bias = velocity_bias(distance, gap, substep);
    const sq_mask on =
        family == SQ_ON_CORNERS ? (gap > 0.0f) & corner_meets_edge(&at, travel) : gap > 0.0f;

    sq_store(it->normal_x + lane, normal.x);
    sq_store(it->normal_y + lane, normal.y);
    sq_store(it->along + lane, at.along);
    sq_store(it->distance + lane, distance);
    sq_store(it->mass + lane, sq_only(on, effective_mass(it, lane, at.along)));
    sq_store(it->velocity_bias + lane,
             family == SQ_BETWEEN_BODIES
                 ? bias
                 : with_bounce(bias, sq_dots(velocity, normal), sq_load(wall->bounce + lane)));
}

static void measure_contacts(sq_contact_run run, sq_kinematics state, float substep) {
    FOR_EACH_CONTACT(run, measure_lanes, &run, state, substep)
}
