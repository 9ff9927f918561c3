/* Where a transform takes a point, a box or a motion. */
#pragma once

#include "base/vec2.h"

#include <squidge/edit.h>
#include <squidge/limits.h>
#include <squidge/scenery.h>

static inline sq_vec2 sq_carry_point(const sq_transform *change, sq_vec2 point) {
    const sq_vec2 arm = sq_sub(point, change->about);
    return sq_add(sq_add(point, change->shift),
                  sq_sub(sq_scale(sq_rotate(arm, change->rotation), change->scale), arm));
}

/* It stays level, and stays put rather than leave the world or round away to nothing. */
static inline sq_box sq_carry_box(const sq_transform *change, sq_box box) {
    const sq_vec2 middle = sq_carry_point(change, sq_box_center(box));
    const sq_vec2 half = sq_scale(sq_box_size(box), 0.5f * change->scale);
    const sq_box carried = {sq_sub(middle, half), sq_add(middle, half)};
    const sq_box furthest = sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_COORDINATE);
    const bool fits =
        sq_box_contains(furthest, carried.min) && sq_box_contains(furthest, carried.max);
    return fits && (carried.min.x < carried.max.x) == (box.min.x < box.max.x) &&
                   (carried.min.y < carried.max.y) == (box.min.y < box.max.y)
               ? carried
               : box;
}

/* A wall that has never been given a pivot still has none. */
static inline sq_wall_motion sq_carry_wall_motion(const sq_transform *change,
                                                  sq_wall_motion motion) {
    const sq_vec2 turn = sq_unit_or(change->rotation, change->rotation);
    if (motion.spin != 0.0f || !sq_equal(motion.about, sq_v(0.0f, 0.0f))) {
        motion.about = sq_carry_point(change, motion.about);
    }
    motion.velocity = sq_rotate(motion.velocity, turn);
    motion.swing = sq_scale(sq_rotate(motion.swing, turn), change->scale);
    return motion;
}
