/* Setting walls in motion. */
#include "engine/state/wall_motion.h"
#include "engine/state/geometry.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"
#include "engine/state/walls.h"

sq_wall_motion sq_wall_get_motion(const sq_world *world, sq_wall_id id) {
    const sq_wall *wall = sq_require_handle(world, sq_all_walls(world), id.serial);
    return wall ? wall->motion : (sq_wall_motion){0};
}

static bool is_near(const sq_wall *wall, sq_box wall_bounds, sq_box box) {
    if (wall->points.count > 0) {
        return sq_box_overlaps(wall_bounds, box);
    }
    const sq_vec2 lowest = {wall->unit_normal.x > 0.0f ? box.min.x : box.max.x,
                            wall->unit_normal.y > 0.0f ? box.min.y : box.max.y};
    return wall->repulsion != 0.0f || sq_line_height(wall, lowest) < 0.0f;
}

/* Only those that it may touch, as a game may move a wall in every tick. */
static void wake_beside(sq_world *world, const sq_wall *wall) {
    const sq_box bounds = sq_wall_bounds(world, wall);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq_body *body = &world->bodies.items[i];
        const float range = SQ_EDIT_WAKE_RANGE + body->geometry.bead_radius;
        if (body->still_ticks > 0 &&
            is_near(wall, bounds, sq_box_grow(sq_bounds(world, body), range))) {
            sq_wake(world, body);
        }
    }
}

bool sq_wall_set_motion(sq_world *world, sq_wall_id id, const sq_wall_motion *motion) {
    sq_wall *wall = sq_require_handle(world, sq_all_walls(world), id.serial);
    if (!wall || !sq_check_given(world, "motion", motion)) {
        return false;
    }
    const sq_wall_def def = sq_wall_definition(world, id);
    if (!sq_check_wall_motion(world, &def, motion, SQ_MAX_WALL_SPEED)) {
        return false;
    }
    wall->motion = *motion;
    /* No tick would clear it. */
    wall->motion.once &= motion->spin != 0.0f || !sq_equal(motion->velocity, sq_v(0.0f, 0.0f));
    if (sq_wall_is_lively(wall)) {
        wake_beside(world, wall);
    }
    return true;
}

bool sq_wall_move(sq_world *world, sq_wall_id id, sq_vec2 shift, float radians, sq_vec2 about) {
    const float furthest = SQ_MAX_WALL_SPEED / SQ_TICKS_PER_SECOND;
    const float most_turn = SQ_MAX_SPIN / SQ_TICKS_PER_SECOND;
    if (!sq_require_handle(world, sq_all_walls(world), id.serial) ||
        !sq_check_vector(world, "shift", shift, furthest) ||
        !sq_check_number(world, "radians", radians, -most_turn, most_turn)) {
        return false;
    }
    sq_wall_motion motion = sq_wall_get_motion(world, id);
    motion.velocity = sq_scale(shift, SQ_TICKS_PER_SECOND);
    motion.spin = radians * SQ_TICKS_PER_SECOND;
    motion.about = about;
    motion.once = true;
    return sq_wall_set_motion(world, id, &motion);
}
