/* The ray from the mean of the corners through the point leaves the body by some side. The point is
 * then a blend of that mean and that side's ends, even if the body is concave. */
#include "engine/state/rigid_grip.h"

#include "base/segment.h"
#include "engine/state/geometry.h"

#define PAST_THE_END 1e-4f /* of a side, so that a ray through a corner meets one of its two */

typedef struct blend {
    uint32_t side;
    float along;
    float share; /* of the side; the rest is the mean's */
} blend;

static blend nearest_side(const sq_vec2 *corners, uint32_t count, sq_vec2 point) {
    blend best = {0};
    float nearest = INFINITY;
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 next = corners[(i + 1) % count];
        const float distance = sq_segment_distance(point, corners[i], next);
        if (distance < nearest) {
            nearest = distance;
            best = (blend){i, sq_segment_fraction(point, corners[i], next), 1.0f};
        }
    }
    return best;
}

static blend last_side_on_ray(const sq_vec2 *corners, uint32_t count, sq_vec2 point) {
    sq_vec2 way = {0.0f, 0.0f};
    for (uint32_t i = 0; i < count; i++) {
        way = sq_add_scaled(way, sq_sub(point, corners[i]), 1.0f / (float)count);
    }
    blend best = {0};
    float furthest = -1.0f; /* past the point, in lengths of `way` */
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 start = sq_sub(corners[i], point);
        const sq_vec2 side = sq_sub(corners[(i + 1) % count], corners[i]);
        const float slant = sq_cross(way, side);
        if (slant <= 0.0f) {
            continue;
        }
        const float past = sq_cross(start, side) / slant;
        const float along = sq_cross(start, way) / slant;
        if (past > furthest && fabsf(along - 0.5f) <= 0.5f + PAST_THE_END) {
            furthest = past;
            best = (blend){i, sq_clamp(along, 0.0f, 1.0f), 1.0f / (1.0f + sq_max(past, 0.0f))};
        }
    }
    return best;
}

void sq_grip_rigid(sq_world *world, const sq_body *body, sq_vec2 point) {
    const sq_vec2 *corners = sq_positions(world, body);
    const uint32_t count = body->particles.count;
    const blend mix = sq_contains(world, body, point) ? last_side_on_ray(corners, count, point)
                                                      : nearest_side(corners, count, point);
    sq_hand *hand = &world->hand;
    for (uint32_t pins = 0; pins < 2 && (pins == 0 || hand->patch.count > 0); pins++) {
        for (uint32_t i = 0; i < count; i++) {
            const float of_side = i == mix.side                 ? 1.0f - mix.along
                                  : i == (mix.side + 1) % count ? mix.along
                                                                : 0.0f;
            const float weight = (1.0f - mix.share) / (float)count + mix.share * of_side;
            if (weight > 0.0f && sq_is_pinned(world, body->particles.first + i) == (pins == 1)) {
                SQ_PUSH_IN(world->heap, hand->patch, (sq_grip){i, sq_min(weight, 1.0f)});
            }
        }
    }
}
