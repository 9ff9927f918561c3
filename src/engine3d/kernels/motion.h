/* Moving particles. Padded vectors lie end to end, so much of this treats them as plain floats. */
#pragma once

#include "engine3d/kernels/kernels.h"

SQ_INLINE sq3_lanes load_vectors(const sq_four *vectors, uint32_t left) {
    return SQ3_GATHER(vectors[lane < left ? lane : 0]);
}

SQ_INLINE uint32_t unsafe_lanes(const sq_four *position, const sq_four *velocity,
                                const sq_four *balls, uint32_t left, float seconds) {
    const sq3_lanes start =
        SQ3_GATHER(position[lane < left ? lane : 0] - balls[lane < left ? lane : 0]);
    const sq3_lanes travel = load_vectors(velocity, left);
    const sq3_lanes end = sq3_lanes_add_scaled(start, travel, sq_splat(seconds));
    sq_floats squared_radius = {0};
    for (uint32_t lane = 0; lane < SQ_LANES; lane++) {
        squared_radius[lane] = balls[lane < left ? lane : 0][3];
    }
    const sq_mask safe = (sq3_lanes_dot(start, start) < squared_radius) &
                         (sq3_lanes_dot(end, end) < squared_radius) &
                         (sq3_lanes_dot(travel, travel) <= SQ_MAX_SPEED * SQ_MAX_SPEED);
    return sq_bits(~safe & sq_first_lanes(left));
}

static uint32_t find_unsafe_moves(const sq3_collider *own, const sq_four *free_balls, float seconds,
                                  uint32_t *found) {
    const sq_four *position = own->position;
    const sq_four *velocity = own->velocity;
    const uint32_t count = own->count;
    uint32_t total = 0;
    SQ_FOR_VECTORS(count, {
        for (uint32_t bits =
                 unsafe_lanes(position + i, velocity + i, free_balls + i, left, seconds);
             bits;) {
            found[total++] = i + sq_take_lane(&bits);
        }
    })
    return total;
}

static float advance(const sq3_collider *own, const sq3_forecast *forecast, float seconds) {
    float *position = (float *)own->position;
    const float *velocity = (const float *)own->velocity;
    const float *start = (const float *)forecast->position;
    const float *expected = (const float *)forecast->velocity;
    const float age = forecast->age + seconds;
    const uint32_t count = 4 * own->count;
    sq_floats peak = {0};
    SQ_FOR_VECTORS(count, {
        const sq_floats next =
            sq_load_some(position + i, left) + sq_load_some(velocity + i, left) * seconds;
        const sq_floats off =
            next - (sq_load_some(start + i, left) + sq_load_some(expected + i, left) * age);
        sq_store_some(position + i, next, left);
        peak = sq_greater(off * off, peak);
    })
    return sqrtf(sq_highest(peak));
}

SQ_INLINE uint32_t near_wall_lanes(const sq_four *position, const sq_four *velocity, uint32_t left,
                                   const sq3_smooth_query *wall) {
    const sq3_lanes offset = SQ3_GATHER(position[lane < left ? lane : 0] - wall->point);
    const sq3_lanes normal =
        wall->round ? sq3_lanes_scale(offset, 1.0f / sq_root(sq3_lanes_dot(offset, offset)))
                    : (sq3_lanes){sq_splat(wall->normal[0]), sq_splat(wall->normal[1]),
                                  sq_splat(wall->normal[2])};
    const sq_floats closing =
        sq_lesser(sq3_lanes_dot(load_vectors(velocity, left), normal), sq_splat(0.0f));
    return sq_bits((sq3_lanes_dot(offset, normal) + closing * wall->seconds < wall->reach) &
                   sq_first_lanes(left));
}

static uint32_t find_near_wall(const sq3_collider *own, const sq3_smooth_query *given,
                               uint32_t *found) {
    const sq3_smooth_query wall = *given;
    const sq_four *position = own->position;
    const sq_four *velocity = own->velocity;
    const uint32_t count = own->count;
    uint32_t total = 0;
    SQ_FOR_VECTORS(count, {
        for (uint32_t bits = near_wall_lanes(position + i, velocity + i, left, &wall); bits;) {
            found[total++] = i + sq_take_lane(&bits);
        }
    })
    return total;
}
