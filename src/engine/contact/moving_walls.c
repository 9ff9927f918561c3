#include "engine/contact/moving_walls.h"

#include "engine/state/wall_motion.h"

typedef struct wall_contact {
    const sq_wall *wall;
    sq_contact_family family;
    sq_contact_block *block;
    sq_wall_block *fixed;
    uint32_t lane;
} wall_contact;

/* Spare lanes too, as each must stay a copy of the first. */
static void for_each_lively(const sq_world *world, const sq_contact_set *set, float elapsed,
                            void (*update)(const sq_world *, const wall_contact *, float)) {
    for (uint32_t color = 0; color < set->color_count; color++) {
        const sq_contact_run run = sq_color_run(set, color);
        for (uint32_t i = 0; i < run.count * SQ_BLOCK; i++) {
            const wall_contact it = {sq_wall_of_contact(world, &run, i), set->family,
                                     &run.blocks[i / SQ_BLOCK],
                                     &set->colors[color].walls.items[i / SQ_BLOCK], i % SQ_BLOCK};
            if (sq_wall_is_lively(it.wall)) {
                update(world, &it, elapsed);
            }
        }
    }
}

static void place(const sq_world *world, const wall_contact *it, float elapsed) {
    const uint32_t feature = it->block->feature[it->lane];
    sq_vec2 ends[2];
    if (it->wall->points.count == 0) {
        sq_line_near(it->wall, world->particles.position[it->block->point[it->lane]], elapsed,
                     ends);
    } else {
        ends[0] = sq_carried(it->wall, sq_wall_point_at(world, feature), elapsed);
        ends[1] = it->family == SQ_ON_WALLS
                      ? sq_carried(it->wall, sq_wall_point_at(world, feature + 1), elapsed)
                      : ends[0];
    }
    for (uint32_t end = 0; end < 2; end++) {
        it->fixed->x[end][it->lane] = ends[end].x;
        it->fixed->y[end][it->lane] = ends[end].y;
    }
}

void sq_place_moving_walls(const sq_world *world, const sq_contact_set *set, float elapsed) {
    for_each_lively(world, set, elapsed, place);
}

/* At a corner, that of the segment which starts there, or else ends. */
static sq_vec2 belt_direction(const sq_world *world, const wall_contact *it, float elapsed) {
    const uint32_t feature = it->block->feature[it->lane];
    const uint32_t start = feature + 1 < sq_end(it->wall->points) ? feature : feature - 1;
    const sq_vec2 along = it->wall->points.count == 0 ? sq_right(it->wall->unit_normal)
                                                      : sq_sub(sq_wall_point_at(world, start + 1),
                                                               sq_wall_point_at(world, start));
    return sq_rotate(sq_unit_or(along, sq_v(0.0f, 0.0f)), sq_wall_turn(it->wall, elapsed));
}

static void add_velocity(const sq_world *world, const wall_contact *it, float elapsed) {
    const uint32_t lane = it->lane;
    const bool corner = it->family == SQ_ON_CORNERS;
    const sq_vec2 start = {it->fixed->x[0][lane], it->fixed->y[0][lane]};
    const sq_vec2 end = {it->fixed->x[1][lane], it->fixed->y[1][lane]};
    const sq_vec2 normal = {it->block->normal_x[lane], it->block->normal_y[lane]};
    const sq_vec2 velocity =
        sq_wall_velocity(it->wall, sq_lerp(start, end, it->block->along[lane]), elapsed);
    const sq_vec2 surface =
        sq_add_scaled(velocity, belt_direction(world, it, elapsed), it->wall->motion.belt);
    const float sign = corner ? 1.0f : -1.0f; /* of the wall's part in the relative velocity */
    it->block->velocity_bias[lane] -= sign * sq_dot(normal, velocity);
    it->fixed->slip[lane] = sign * sq_cross(normal, surface);
}

void sq_add_wall_velocities(const sq_world *world, const sq_contact_set *set, float elapsed) {
    for_each_lively(world, set, elapsed, add_velocity);
}
