/* Adding loose liquid on a grid, wherever there is room. */
#include "base/portable.h"
#include "engine/plumbing/barriers.h"
#include "engine/plumbing/scratch.h"
#include "engine/state/liquid_checks.h"

#define SHORTFALL 0.05 /* spacings that a box may lack, by rounding, and still get a last row */

static bool has_room(const sq_world *world, const sq_occupancy *others, sq_vec2 point,
                     float spacing) {
    return sq_is_vacant(world, others, point, spacing, SQ_ELBOW_ROOM) &&
           sq_is_clear_for_liquid(world, point, spacing);
}

static double count_along(float from, float to, float spacing) {
    return floor(((double)to - from) / spacing + SHORTFALL);
}

bool sq_fill_box(sq_world *world, const sq_liquid *liquid, sq_box box, sq_vec2 velocity) {
    if (!sq_check_liquid(world, liquid) || !sq_check_box(world, "box", box, SQ_MAX_COORDINATE) ||
        !sq_check_vector(world, "velocity", velocity, SQ_MAX_GIVEN_SPEED)) {
        return false;
    }
    const sq_liquid kind = *liquid;
    const double columns = count_along(box.min.x, box.max.x, kind.spacing);
    const double rows = count_along(box.min.y, box.max.y, kind.spacing);
    if (!sq_check_liquid_room(world, "box", columns * rows, world->liquid.count)) {
        return false;
    }
    sq_occupancy others = {0}; /* not the world's, which would stay this large */
    sq_reset_occupancy(world, &others, kind.spacing);
    sq_occupy_near(world, &others, (sq_range){0, world->liquid.count}, box);
    sq_reserve_liquid(world, world->liquid.count + (uint32_t)(columns * rows));
    for (uint32_t row = 0; row < (uint32_t)rows; row++) {
        for (uint32_t column = 0; column < (uint32_t)columns; column++) {
            const sq_vec2 point = {(float)(box.min.x + (column + 0.5) * kind.spacing),
                                   (float)(box.min.y + (row + 0.5) * kind.spacing)};
            if (has_room(world, &others, point, kind.spacing)) {
                sq_add_liquid(world, &kind, (sq_liquid_motion){point, sq_admit_velocity(velocity)},
                              (sq_body_id){0});
            }
        }
    }
    sq_free_occupancy(world->heap, &others);
    return true;
}

static bool check_pour(const sq_world *world, const sq_liquid *liquid, sq_vec2 center, float radius,
                       sq_vec2 velocity) {
    if (!sq_check_liquid(world, liquid) ||
        !sq_check_vector(world, "at", center, SQ_MAX_COORDINATE) ||
        !sq_check_number(world, "radius", radius, 0.0f, SQ_MAX_SIZE) ||
        !sq_check_vector(world, "velocity", velocity, SQ_MAX_GIVEN_SPEED)) {
        return false;
    }
    const double spacings = radius / liquid->spacing;
    return sq_check_liquid_room(world, "radius", 0.5 * SQ_FULL_TURN * spacings * spacings, 0);
}

bool sq_pour(sq_world *world, const sq_liquid *liquid, sq_vec2 center, float radius,
             sq_vec2 velocity) {
    if (!check_pour(world, liquid, center, radius, velocity)) {
        return false;
    }
    const sq_liquid kind = *liquid;
    sq_occupancy *others = &sq_plumbing_of(world)->occupancy;
    sq_reset_occupancy(world, others, kind.spacing);
    sq_occupy_near(world, others, (sq_range){0, world->liquid.count},
                   sq_box_around(center, radius));
    /* The grid lies along the flow, so that it leaves in even rows. */
    const sq_vec2 along =
        sq_unit_or(velocity, sq_unit_or(world->settings.gravity, sq_v(1.0f, 0.0f)));
    const int32_t reach = (int32_t)(radius / kind.spacing);
    for (int32_t row = -reach; row <= reach; row++) {
        for (int32_t column = -reach; column <= reach; column++) {
            const sq_vec2 offset = sq_scale(sq_v((float)row, (float)column), kind.spacing);
            const sq_vec2 point = sq_add(center, sq_rotate(offset, along));
            if (sq_length(offset) > radius || !has_room(world, others, point, kind.spacing) ||
                !sq_can_see(world, center, point)) {
                continue;
            }
            if (world->liquid.count == SQ_MAX_LIQUID_PARTICLES) {
                sq_report(world, SQ_EVENT_LIQUID_FULL, (sq_body_id){0}, center);
                return true;
            }
            sq_add_liquid(world, &kind, (sq_liquid_motion){point, sq_admit_velocity(velocity)},
                          (sq_body_id){0});
        }
    }
    return true;
}
